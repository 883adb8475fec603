import ts from 'typescript';
import { descendants, textOf } from '../shared/syntax';
import { lastName } from './instances';

const IN_PLACE = /^(sort|reverse|push|pop|shift|unshift|splice|fill|copyWithin)$/;

/** `context.items.sort()`, `context.title = …`, `delete context.id` and `Object.assign(context, …)`. */
export function changesContext(node: ts.Node): boolean {
  if (isAssignment(node)) return isInContext(ownerOf(node.left));
  if (ts.isDeleteExpression(node)) return isInContext(ownerOf(node.expression));
  if (!ts.isCallExpression(node)) return false;
  if (node.expression.getText() === 'Object.assign') return isInContext(node.arguments[0]);
  return IN_PLACE.test(lastName(node.expression)) && isInContext(ownerOf(node.expression));
}

/** `target.context = …` and the like. */
export function changesTarget(node: ts.Node): boolean {
  return isAssignment(node) && /target\.(context|view|query|\w*path)$/i.test(node.left.getText());
}

/** `path.endsWith('/')` in a `resolve` method. */
export function testsTrailingSlash(node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) &&
    lastName(node.expression) === 'endsWith' &&
    textOf(node.arguments[0]) === '/' &&
    !!ts.findAncestor(
      node,
      (each) => ts.isMethodDeclaration(each) && textOf(each.name) === 'resolve',
    )
  );
}

/** Whether the statements after a call set a field or use the target, as if it had not emitted yet. */
export function isFollowedByUse({ parent: statement }: ts.Node): boolean {
  if (!ts.isExpressionStatement(statement) || !ts.isBlock(statement.parent)) return false;
  return statement.parent.statements
    .filter(({ pos }) => pos >= statement.end)
    .flatMap((later) => descendants(later))
    .some(
      (node) =>
        (isAssignment(node) && node.left.getText().startsWith('this.')) ||
        (ts.isPropertyAccessExpression(node) && node.name.text === 'target'),
    );
}

function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

function isInContext(node: ts.Node | undefined): boolean {
  if (!node) return false;
  const isWrapped =
    ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isNonNullExpression(node);
  if (isWrapped) return isInContext(node.expression);
  return lastName(node) === 'context' || isInContext(ownerOf(node));
}

function ownerOf(node: ts.Node): ts.Node | undefined {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
    ? node.expression
    : undefined;
}
