import ts from 'typescript';
import { descendants, originOf, textOf } from '../shared/syntax';

type Class = 'Traverser' | 'Resolver';

/** The name of the member that the node reads from an instance of that class, if it does. */
export function memberOf(node: ts.Node, name: Class): string | undefined {
  return ts.isPropertyAccessExpression(node) && isInstance(node.expression, name)
    ? node.name.text
    : undefined;
}

export function lastName(node: ts.Node): string {
  return textOf(ts.isPropertyAccessExpression(node) ? node.name : node) ?? '';
}

/** Judged by the file alone, so a `traverser` that another file declares counts by its name. */
function isInstance(node: ts.Node, name: Class): boolean {
  if (ts.isNonNullExpression(node)) return isInstance(node.expression, name);
  if (isInjected(node, name)) return true;
  const variable = lastName(node);
  if (!variable) return false;
  if (name === 'Traverser' && variable === 'traverser') return true;
  return declarationsIn(node.getSourceFile()).some(
    (each) =>
      textOf(each.name) === variable &&
      (each.type
        ? ts.isTypeReferenceNode(each.type) && originOf(each.type.typeName)?.name === name
        : isInjected(each.initializer, name)),
  );
}

function isInjected(node: ts.Node | undefined, name: Class): boolean {
  return (
    !!node &&
    ts.isCallExpression(node) &&
    /\b(inject|get)$/.test(node.expression.getText()) &&
    node.arguments.slice(0, 1).some((token) => originOf(token)?.name === name)
  );
}

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration;

const declarations = new WeakMap<ts.SourceFile, Declaration[]>();

function declarationsIn(file: ts.SourceFile): Declaration[] {
  const found =
    declarations.get(file) ??
    descendants(file).filter(
      (node) =>
        ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node),
    );
  declarations.set(file, found);
  return found;
}
