import ts from 'typescript';

export const PACKAGE = 'ngrx-traverser';

/** What an expression is called where it comes from, whatever the file calls it. */
export interface Origin {
  readonly from: string;
  /** With the members that follow, as in `StoreModule.forRoot`. */
  readonly name: string;
}

export function parse(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

export function descendants(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  node.forEachChild((child) => {
    found.push(child);
    descendants(child, found);
  });
  return found;
}

/** Undefined unless the node uses something imported. The import itself is no use. */
export function originOf(node: ts.Node): Origin | undefined {
  if (ts.isPropertyAccessExpression(node)) return member(node.expression, node.name.text);
  if (ts.isQualifiedName(node)) return member(node.left, node.right.text);
  if (!ts.isIdentifier(node) || !isReference(node)) return undefined;

  for (const declaration of node.getSourceFile().statements.filter(ts.isImportDeclaration)) {
    const from = (declaration.moduleSpecifier as ts.StringLiteral).text;
    const bindings = declaration.importClause?.namedBindings;
    if (!bindings) continue;
    if (ts.isNamespaceImport(bindings)) {
      if (bindings.name.text === node.text) return { from, name: '' };
      continue;
    }
    const element = bindings.elements.find(({ name }) => name.text === node.text);
    if (element) return { from, name: (element.propertyName ?? element.name).text };
  }
  return undefined;
}

/** The value of an object literal's property, which for `{ name }` is that identifier. */
export function propertyOf(
  object: ts.ObjectLiteralExpression,
  name: string,
): ts.Expression | undefined {
  for (const property of object.properties) {
    if (textOf(property.name) !== name) continue;
    if (ts.isPropertyAssignment(property)) return property.initializer;
    if (ts.isShorthandPropertyAssignment(property)) return property.name;
  }
  return undefined;
}

/** The text of an identifier or a string. */
export function textOf(node: ts.Node | undefined): string | undefined {
  return node && (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) ? node.text : undefined;
}

/** Text as a string literal. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function member(owner: ts.Node, name: string): Origin | undefined {
  const origin = originOf(owner);
  return origin && { from: origin.from, name: origin.name ? `${origin.name}.${name}` : name };
}

/** False for the name of a declaration, a property or a member. */
export function isReference(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isImportSpecifier(parent)) return false;
  if (ts.isQualifiedName(parent)) return parent.left === identifier;
  return (parent as ts.NamedDeclaration).name !== identifier;
}
