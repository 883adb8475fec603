import { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { addItem, applyEdits, Edit } from '../shared/edits';
import { failure } from '../shared/failure';
import { descendants, PACKAGE, parse } from '../shared/syntax';

export const OLDER_PACKAGES = ['angular-traversal', '@guillotinaweb/ngx-state-traverser'];

/** Points a file's imports, deep ones too, at the new package. Tells whether there were any. */
export function rewriteImports(tree: Tree, path: string): boolean {
  if (!OLDER_PACKAGES.some((name) => tree.read(path)?.includes(name))) return false;
  const edits = descendants(readUtf8(tree, path))
    .filter(isOlderSpecifier)
    .map((literal) => ({ start: literal.getStart() + 1, end: literal.end - 1, text: PACKAGE }));
  if (!edits.length) return false;
  applyEdits(tree, path, edits);
  applyEdits(tree, path, mergeImports(readUtf8(tree, path)));
  return true;
}

export function readUtf8(tree: Tree, path: string): ts.SourceFile {
  try {
    return parse(path, tree.readText(path));
  } catch {
    throw failure(
      926,
      `${path} is not UTF-8, and rewriting would damage it. Convert it, and try again.`,
    );
  }
}

function isOlderSpecifier(node: ts.Node): boolean {
  if (!ts.isStringLiteralLike(node)) return false;
  if (!OLDER_PACKAGES.some((name) => `${node.text}/`.startsWith(`${name}/`))) return false;
  const { parent } = node;
  if (ts.isCallExpression(parent))
    return /^(import|require|(vi|jest)\.\w+)$/.test(parent.expression.getText());
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExternalModuleReference(parent) ||
    ts.isModuleDeclaration(parent) ||
    ts.isImportTypeNode(parent.parent)
  );
}

/** Two packages became one. A declaration with a comment in it or after it is left as it is. */
function mergeImports(file: ts.SourceFile): Edit[] {
  const [first, ...others] = file.statements
    .filter(ts.isImportDeclaration)
    .flatMap((declaration) => {
      const bindings = declaration.importClause?.namedBindings;
      const isPlain = /^import\s*\{/.test(declaration.getText());
      const isOurs = (declaration.moduleSpecifier as ts.StringLiteral).text === PACKAGE;
      return isOurs && isPlain && bindings && ts.isNamedImports(bindings)
        ? [{ declaration, bindings }]
        : [];
    });
  const merged = others.filter(
    ({ declaration }) =>
      !/\/[/*]/.test(declaration.getFullText()) &&
      !ts.getTrailingCommentRanges(file.text, declaration.end),
  );
  const names = merged.flatMap(({ bindings }) =>
    bindings.elements.map((element) => element.getText()),
  );
  if (!names.length) return [];
  return [
    addItem(first.bindings.elements, names.join(', ')),
    ...merged.map(({ declaration }) => ({
      start: declaration.pos,
      end: declaration.end,
      text: '',
    })),
  ];
}
