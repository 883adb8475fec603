import { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { addItem, applyEdits, Edit, Imports } from '../shared/edits';
import { descendants, originOf, parse, textOf } from '../shared/syntax';
import { readUtf8 } from './imports';
import { lastName, memberOf } from './instances';

interface Rewrite {
  readonly edits: readonly Edit[];
  readonly imports?: Imports;
}

const HTTP_PARAMS = { HttpParams: '@angular/common/http' };
const OLDER_TARGET = ['component', 'context', 'contextPath', 'path', 'prefixedPath', 'view'];
const SELECTOR = 'getTargetWithHttpParams';

const REWRITES = [typeQueryParams, completeTargets, wrapResolves, selectHttpParams];

/** Rewrites the code that compiled with the older packages' types, and does not with ours. */
export function rewriteChangedTypes(tree: Tree, path: string): void {
  const text = new TextDecoder().decode(tree.read(path) ?? undefined);
  if (!/travers|prefixedPath/i.test(text)) return;
  let nodes = descendants(parse(path, text));
  for (const rewrite of REWRITES) {
    const { edits, imports } = rewrite(nodes);
    if (!edits.length) continue;
    readUtf8(tree, path);
    applyEdits(tree, path, edits, imports);
    nodes = descendants(readUtf8(tree, path));
  }
}

/** The abstract Resolver may give a Promise too, so its result is no Observable to the compiler. */
export function isBareResolve(node: ts.Node): boolean {
  if (!ts.isCallExpression(node) || memberOf(node.expression, 'Resolver') !== 'resolve')
    return false;
  const { parent } = node;
  if (ts.isCallExpression(parent)) return originOf(parent.expression)?.name !== 'from';
  if (ts.isAwaitExpression(parent)) return false;
  return !ts.isExpressionStatement(parent) && !/^(subscribe|pipe)$/.test(lastName(parent));
}

export function isTargetSelector(node: ts.Node): boolean {
  return (
    ts.isPropertyAccessExpression(node) && originOf(node)?.name === 'TraverserSelectors.getTarget'
  );
}

/** A `MockStore` must go on overriding the library's own selector. */
export function isOverridden({ parent }: ts.Node): boolean {
  if (ts.isPropertyAssignment(parent)) return textOf(parent.name) === 'selector';
  return ts.isCallExpression(parent) && lastName(parent.expression) === 'overrideSelector';
}

/** `string` was the default. */
function typeQueryParams(nodes: readonly ts.Node[]): Rewrite {
  const edits = nodes
    .filter(ts.isCallExpression)
    .filter(
      (call) => !call.typeArguments && memberOf(call.expression, 'Traverser') === 'getQueryParams',
    )
    .map((call) => ({ start: call.arguments.pos - 1, text: '<string>' }));
  return { edits };
}

function completeTargets(nodes: readonly ts.Node[]): Rewrite {
  const has = ({ properties }: ts.ObjectLiteralExpression, key: string): boolean =>
    properties.some(({ name }) => textOf(name) === key);
  const targets = nodes
    .filter(ts.isObjectLiteralExpression)
    .filter((object) => OLDER_TARGET.every((key) => has(object, key)) && !has(object, 'subpath'))
    .filter(({ properties }) => !properties.some(ts.isSpreadAssignment));
  const edits = targets.map((target) => {
    const query = has(target, 'query') ? '' : 'query: new HttpParams(), ';
    const fragment = has(target, 'fragment') ? '' : ", fragment: ''";
    return addItem(target.properties, `${query}subpath: []${fragment}`);
  });
  return { edits, imports: targets.every((target) => has(target, 'query')) ? {} : HTTP_PARAMS };
}

/** Where `from` means something else, the calls are left for the report to list. */
function wrapResolves(nodes: readonly ts.Node[]): Rewrite {
  const isTaken = nodes.some(
    (node) =>
      (ts.isVariableDeclaration(node) ||
        ts.isParameter(node) ||
        ts.isBindingElement(node) ||
        ts.isFunctionDeclaration(node)) &&
      textOf(node.name) === 'from',
  );
  const edits = (isTaken ? [] : nodes.filter(isBareResolve)).flatMap((call) => [
    { start: call.getStart(), text: 'from(' },
    { start: call.end, text: ')' },
  ]);
  const imported = nodes.filter(ts.isImportSpecifier).some(({ name }) => name.text === 'from');
  return { edits, imports: imported ? {} : { from: 'rxjs' } };
}

/** Changing the selector mends every use of its value, in templates and in other files too. */
function selectHttpParams(nodes: readonly ts.Node[]): Rewrite {
  const uses = nodes.filter((node) => isTargetSelector(node) && !isOverridden(node));
  if (!uses.length) return { edits: [] };
  const { statements, text } = uses[0].getSourceFile();
  const { end } = statements
    .filter(ts.isImportDeclaration)
    .filter(({ pos }) => pos < uses[0].pos)
    .at(-1) ?? { end: 0 };
  const declaration = [
    '',
    '',
    "// The store holds the query as plain data. With `target.query['name']` you can do without this.",
    `const ${SELECTOR} = createSelector(${uses[0].getText()}, (target) => ({`,
    '  ...target,',
    '  component: null,',
    '  query: new HttpParams({ fromObject: target.query }),',
    '}));',
  ];
  return {
    edits: [
      {
        start: ts.getTrailingCommentRanges(text, end)?.at(-1)?.end ?? end,
        text: declaration.join('\n'),
      },
      ...uses.map((use) => ({ start: use.getStart(), end: use.end, text: SELECTOR })),
    ],
    imports: { ...HTTP_PARAMS, createSelector: '@ngrx/store' },
  };
}
