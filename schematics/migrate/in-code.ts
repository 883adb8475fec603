import ts from 'typescript';
import { descendants, originOf, PACKAGE, propertyOf, textOf } from '../shared/syntax';
import { isBareResolve, isOverridden, isTargetSelector } from './changed-types';
import { Difference, differencesIn, Hit } from './differences';
import { lastName, memberOf } from './instances';
import { changesContext, changesTarget, isFollowedByUse, testsTrailingSlash } from './habits';

/** What the primary entry point exports. The build fills it in. */
declare const EXPORTED_NAMES: readonly string[];

const BY_IMPORT: readonly (readonly [RegExp, Difference])[] = [
  [/^TraverserActions\.(Types\.)?Traverse$/, 'traverse'],
  [
    /^TraverserActions\.(UpdateTraverserResource|AddOrUpdateTraverserResources)$|^deepMerge$/,
    'arrays',
  ],
  [
    /^TraverserSelectors\.traversalSelector$|^initialState$|^TraverserStateFeatures\.Traversal$/,
    'state',
  ],
  [/^BasicHttpResolver$/, 'httpQuery'],
  [/^TraverserActions\.Types\.Resolve$/, 'noResolve'],
];

/** Which argument is the address, by the name of the function, the method or the action. */
const ADDRESS_ARGUMENT = new Map(
  Object.entries({
    traverse: 0,
    getFullPath: 0,
    getObjectByPath: 0,
    loadTile: 1,
    TraverseTo: 1,
    TraverseToAncestors: 1,
  }),
);

const BY_ACTION_TYPE = new Map<string, Difference>([
  ['[Traversal] Traverse', 'traverse'],
  ['[Traversal] Resolve', 'noResolve'],
]);

const GONE_MEMBER = /^(echo|getComponent|loadLazyView|emitTarget|_traverse|_resolve|_emit)$/;

/** The differences that a node shows by its shape. */
const BY_SHAPE: readonly (readonly [(node: ts.Node) => boolean, Difference])[] = [
  [readsState, 'state'],
  [comparesWithEmptyPath, 'rootPath'],
  [testsTrailingSlash, 'trailingSlash'],
  [(node) => isCallOf(node, 'resolve'), 'resolveError'],
  [(node) => isCallOf(node, 'traverse', 'traverseHere') && isFollowedByUse(node), 'syncTarget'],
  [changesContext, 'mutation'],
  [mocksTraverser, 'mock'],
  [(node) => isTargetSelector(node) && isOverridden(node), 'targetQuery'],
  [changesTarget, 'readOnly'],
  [isBareResolve, 'observable'],
  [usesInnerWorkings, 'internal'],
];

const PATH_NAME = /(^|[a-z])(path|Path)$/;

/** Searches a TypeScript file by its syntax. An address that only the run knows cannot be judged. */
export function hitsInCode(file: ts.SourceFile): Hit[] {
  const usesLibrary = /travers/i.test(file.text);
  return (usesLibrary ? descendants(file) : []).flatMap((node) => [
    ...BY_SHAPE.filter(([matches]) => matches(node)).map(([, difference]): Hit => [
      difference,
      offsetOf(node),
    ]),
    ...differencesOf(node).map((difference): Hit => [difference, node.getStart()]),
    ...addressesOf(node).flatMap((address) =>
      differencesIn(writtenAs(address)).map((difference): Hit => [difference, address.getStart()]),
    ),
  ]);
}

function differencesOf(node: ts.Node): Difference[] {
  const origin = originOf(node);
  // The two namespaces are known by name, because they may come through a file of the application's.
  if (origin && (origin.from === PACKAGE || /^Traverser(Actions|Selectors)\./.test(origin.name))) {
    return BY_IMPORT.filter(([name]) => name.test(origin.name)).map(([, difference]) => difference);
  }
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node))
    return isMissing(node) ? ['missing'] : [];
  const byType = ts.isStringLiteralLike(node) && BY_ACTION_TYPE.get(node.text);
  return byType ? [byType] : [];
}

/** In a chain of several lines, the line that has the member's name. */
function offsetOf(node: ts.Node): number {
  const callee = ts.isCallExpression(node) ? node.expression : node;
  return (ts.isPropertyAccessExpression(callee) ? callee.name : node).getStart();
}

function isCallOf(node: ts.Node, ...methods: string[]): boolean {
  return (
    ts.isCallExpression(node) && methods.includes(memberOf(node.expression, 'Traverser') ?? '')
  );
}

function mocksTraverser(node: ts.Node): boolean {
  if (ts.isObjectLiteralExpression(node)) {
    const token = propertyOf(node, 'provide');
    const isReplaced = !!token && originOf(token)?.name === 'Traverser';
    return isReplaced && /\bTraversalModule\b/.test(node.getSourceFile().text);
  }
  if (!ts.isCallExpression(node)) return false;
  if (originOf(node.expression)?.name === 'provideMockStore')
    return /\b(Traverser|TraversalModule)\b/.test(node.getSourceFile().text);
  return lastName(node.expression) === 'spyOn' && textOf(node.arguments[1]) === 'traverse';
}

function usesInnerWorkings(node: ts.Node): boolean {
  if (ts.isNewExpression(node) || ts.isExpressionWithTypeArguments(node))
    return /^Traverser(Link|Button|Outlet|Tile)?$/.test(originOf(node.expression)?.name ?? '');
  if (!ts.isPropertyAccessExpression(node)) return false;
  const isOfSubject = memberOf(node.expression, 'Traverser') === 'beforeTraverse';
  return isOfSubject
    ? !/^(subscribe|pipe|forEach)$/.test(node.name.text)
    : GONE_MEMBER.test(node.name.text) && !!memberOf(node, 'Traverser');
}

function isMissing(specifier: ts.ImportSpecifier | ts.ExportSpecifier): boolean {
  const declaration = ts.findAncestor(
    specifier,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  );
  const from = textOf((declaration as ts.ExportDeclaration).moduleSpecifier);
  return (
    from === PACKAGE && !EXPORTED_NAMES.includes((specifier.propertyName ?? specifier.name).text)
  );
}

/** `state.traversal`, `state['traversal']`, `select('traversal')` and their like. */
function readsState(node: ts.Node): boolean {
  if (textOf(node) !== 'traversal') return false;
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent))
    return parent.name === node && parent.expression.getText() !== 'this';
  return (
    ts.isStringLiteralLike(node) &&
    (ts.isElementAccessExpression(parent) || ts.isCallExpression(parent))
  );
}

function comparesWithEmptyPath(node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node) || !/^[!=]==?$/.test(node.operatorToken.getText())) return false;
  const sides = [node.left, node.right];
  return (
    sides.some((side) => textOf(side) === '') &&
    sides.some((side) => PATH_NAME.test(lastName(side)))
  );
}

function addressesOf(node: ts.Node): ts.Node[] {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [];
  const name = originOf(node.expression)?.name ?? '';
  if (name.startsWith('TraverserActions.')) return addressesIn(node.arguments?.[0]);
  const index = ADDRESS_ARGUMENT.get(name.split('.').at(-1) || lastName(node.expression));
  const isResolve = isCallOf(node, 'resolve');
  return index === undefined && !isResolve ? [] : addressesIn(node.arguments?.[index ?? 0]);
}

/** A payload is an address, has one for its `path`, or is a list of either. */
function addressesIn(payload: ts.Node | undefined): ts.Node[] {
  if (!payload) return [];
  if (ts.isArrayLiteralExpression(payload)) return payload.elements.flatMap(addressesIn);
  if (ts.isConditionalExpression(payload))
    return [payload.whenTrue, payload.whenFalse].flatMap(addressesIn);
  return ts.isObjectLiteralExpression(payload)
    ? addressesIn(propertyOf(payload, 'path'))
    : [payload];
}

/** An expression's text as an address, with `${}` for what is not a literal. */
function writtenAs(node: ts.Node): string {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node)) {
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)]
      .map(({ text }) => text)
      .join('${}');
  }
  const isSum = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
  return isSum ? writtenAs(node.left) + writtenAs(node.right) : '${}';
}
