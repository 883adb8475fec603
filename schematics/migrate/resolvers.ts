import ts from 'typescript';
import { Sources } from '../shared/sources';
import { descendants, isReference, propertyOf, textOf } from '../shared/syntax';

/** Whether a Resolver's answer may depend on the name of the view. */
export function hasResolverThatReadsView(sources: Sources): boolean {
  return sources
    .uses('Resolver', 'BasicHttpResolver')
    .flatMap((use) => implementationsAt(sources, use))
    .flatMap((owner) => withBaseClasses(sources, owner))
    .some((owner) => readsView(resolveOf(sources, owner)));
}

/** The class that extends or implements this name, or what a provider gives for it. */
function implementationsAt(sources: Sources, { parent }: ts.Node): (ts.Node | undefined)[] {
  if (ts.isHeritageClause(parent.parent)) return [parent.parent.parent];
  if (!ts.isPropertyAssignment(parent) || textOf(parent.name) !== 'provide') return [];
  const given = (key: string): ts.Node | undefined =>
    sources.valueOf(propertyOf(parent.parent, key));
  const factory = given('useFactory');
  return [
    ...['useClass', 'useExisting', 'useValue'].map(given),
    ...(factory ? descendants(factory) : []),
  ].map((node) => (node && ts.isNewExpression(node) ? sources.valueOf(node.expression) : node));
}

function withBaseClasses(sources: Sources, owner: ts.Node | undefined): ts.Node[] {
  const chain: ts.Node[] = [];
  for (let node = owner; node && !chain.includes(node); node = baseOf(sources, node))
    chain.push(node);
  return chain;
}

function baseOf(sources: Sources, owner: ts.Node): ts.Node | undefined {
  const clauses = ts.isClassLike(owner) ? owner.heritageClauses : undefined;
  const base = clauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return sources.valueOf(base?.types[0].expression);
}

function resolveOf(sources: Sources, owner: ts.Node): ts.Node | undefined {
  const isObject = ts.isObjectLiteralExpression(owner);
  const members: readonly ts.NamedDeclaration[] = isObject
    ? owner.properties
    : ts.isClassLike(owner)
      ? owner.members
      : [];
  // The last, because overloads come before the method that has the body.
  const member = members.findLast(({ name }) => textOf(name) === 'resolve');
  if (!member || ts.isMethodDeclaration(member)) return member;
  return sources.valueOf(
    isObject ? propertyOf(owner, 'resolve') : (member as ts.PropertyDeclaration).initializer,
  );
}

/** Passing the view on to `super.resolve` does not count: the base class is judged by itself. */
function readsView(resolve: ts.Node | undefined): boolean {
  const { parameters, body } = (resolve ?? {}) as Partial<ts.FunctionLikeDeclaration>;
  if (!parameters || !body) return false;
  const view = parameters[0]?.dotDotDotToken ? parameters[0] : parameters[1];
  const names = [textOf(view?.name), 'arguments'];
  return [body, ...descendants(body)]
    .filter(ts.isIdentifier)
    .some((name) => names.includes(name.text) && isReference(name) && !isPassedToSuper(name));
}

function isPassedToSuper(name: ts.Identifier): boolean {
  const argument = ts.isSpreadElement(name.parent) ? name.parent : name;
  const call = argument.parent;
  return (
    ts.isCallExpression(call) &&
    call.expression.getText() === 'super.resolve' &&
    (argument !== name || call.arguments[1] === name)
  );
}
