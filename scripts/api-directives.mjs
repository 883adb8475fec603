// Compares what templates rely on. Angular's compiler records it in the types of static members.
import ts from 'typescript';
import { broken, under } from './api-types.mjs';

/**
 * @typedef {{ alias: string, required: boolean, type: ts.Type }} Input
 * @typedef {{ names: string[], inputs: Map<string, Input> }} TemplateApi
 */

/** @type {(node: ts.TypeNode | undefined) => any} the value that a type of literals spells */
function valueOf(node) {
  if (!node) return undefined;
  if (ts.isTupleTypeNode(node)) return node.elements.map(valueOf);
  if (ts.isTypeQueryNode(node)) return (node.exprName.right ?? node.exprName).text;
  if (ts.isTypeLiteralNode(node)) {
    return Object.fromEntries(node.members.map(({ name, type }) => [name.text, valueOf(type)]));
  }
  if (!ts.isLiteralTypeNode(node)) return undefined;
  return node.literal.text ?? node.literal.kind === ts.SyntaxKind.TrueKeyword;
}

/** @type {(symbol: ts.Symbol, member: string) => any[] | undefined} */
const read = (symbol, member) =>
  symbol.exports?.get(member)?.valueDeclaration.type.typeArguments.map(valueOf);

/** @type {(checker: ts.TypeChecker, symbol: ts.Symbol) => Record<string, any>} */
function directiveOf(checker, symbol) {
  const [, selector, exportAs = [], inputs, outputs, , , isStandalone] =
    read(symbol, 'ɵdir') ?? read(symbol, 'ɵcmp') ?? [];
  const [base] = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
  const inherited = base?.symbol ? directiveOf(checker, base.symbol) : {};
  return {
    selector,
    exportAs,
    isStandalone,
    inputs: { ...inherited.inputs, ...inputs },
    outputs: { ...inherited.outputs, ...outputs },
  };
}

/** @type {(checker: ts.TypeChecker, symbol: ts.Symbol) => TemplateApi} */
export function templateApiOf(checker, symbol) {
  const { selector, exportAs, inputs, outputs, isStandalone } = directiveOf(checker, symbol);
  const [, , , exported = []] = read(symbol, 'ɵmod') ?? [];

  const boundType = (field) => {
    const type = checker.getTypeOfSymbol(
      checker.getDeclaredTypeOfSymbol(symbol).getProperty(field),
    );
    // The last type argument of a signal input is what a binding may give.
    return inputs[field].isSignal
      ? checker.getTypeArguments(type)[type.target.typeParameters.length - 1]
      : type;
  };
  return {
    names: [
      ...(selector?.split(',') ?? []).map((each) => `the selector ${each.trim()}`),
      ...exportAs.map((each) => `the exportAs name ${each}`),
      ...Object.values(inputs).map(({ alias }) => `the input ${alias}`),
      ...Object.values(outputs).map((each) => `the output ${each}`),
      ...exported.map((each) => `the export ${each}`),
      ...(isStandalone ? ['standalone'] : []),
    ],
    inputs: new Map(
      Object.entries(inputs).map(([field, input]) => [field, { ...input, type: boundType(field) }]),
    ),
  };
}

/**
 * @param {import('./api-types.mjs').TypeComparison} compare
 * @param {TemplateApi} released
 * @param {TemplateApi} present
 * @returns {import('./api-types.mjs').Break[]}
 */
export function templateBreaks(compare, released, present) {
  const lost = released.names.filter((name) => !present.names.includes(name));
  const inputs = [...present.inputs.values()].flatMap(({ alias, required, type }) => {
    const was = [...released.inputs.values()].find((each) => each.alias === alias);
    if (required && !was?.required) return under(`[${alias}]`, broken('is now required'));
    return was ? under(`[${alias}]`, compare.types(was.type, type, 'supplied')) : [];
  });
  return [...lost.flatMap((name) => broken(`has lost ${name}`)), ...inputs];
}
