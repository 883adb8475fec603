// An ESLint rule: only the public API of Angular, NgRx and RxJS may be used. It needs types, to tell
// their `ɵ` members from ours, and HAL's `_links` from a framework's underscore.
import ts from 'typescript';

const FRAMEWORK_PACKAGE = /^(@angular\/|@ngrx\/|rxjs(\/|$))/;
const PRIVATE_NAME = /^[_ɵ]/;
const PRIVATE_PATH = /\/(internal|src|fesm\d+|dist)(\/|$)/;
/** Angular's compiler adds these to our own classes. */
const COMPILED_MEMBER = /^ɵ(cmp|dir|fac|inj|mod|pipe|prov)$/;
const CASTS = ['TSAsExpression', 'TSTypeAssertion', 'TSNonNullExpression', 'TSSatisfiesExpression'];

/** @type {(symbol: ts.Symbol | undefined) => boolean} */
const isFrameworks = (symbol) =>
  !!symbol?.declarations?.some((each) =>
    FRAMEWORK_PACKAGE.test(each.getSourceFile().fileName.split('/node_modules/').at(-1)),
  );

/** @type {(symbol: ts.Symbol, flags: ts.ModifierFlags) => boolean} */
const hasModifier = ({ valueDeclaration }, flags) =>
  !!valueDeclaration && !!(ts.getCombinedModifierFlags(valueDeclaration) & flags);

/** @type {import('eslint').Rule.RuleModule} */
export const frameworkApi = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      private: '{{name}} is private to the framework, and may change in any of its releases.',
      subclass: 'Do not extend {{name}}: a subclass depends on its inner workings. Wrap it.',
    },
  },
  create(context) {
    const { program, getTypeAtLocation, getSymbolAtLocation, tsNodeToESTreeNodeMap } =
      context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const report = (node, name, messageId = 'private') =>
      context.report({ node, messageId, data: { name } });

    /** The expression behind casts, and behind the variables of this file that hold them. */
    function uncast(node, seen = new Set()) {
      if (CASTS.includes(node.type)) return uncast(node.expression, seen);
      if (node.type !== 'Identifier' || seen.has(node)) return node;
      const declaration = getSymbolAtLocation(node)?.valueDeclaration;
      const variable = declaration && tsNodeToESTreeNodeMap.get(declaration);
      const value = variable?.parent?.id === variable ? variable?.parent?.init : variable?.init;
      return value ? uncast(value, seen.add(node)) : node;
    }

    /** @type {(type: ts.Type, name: string, typeAsCast: ts.Type) => boolean} */
    function isPrivateIn(type, name, typeAsCast) {
      const member = type.getProperty(name);
      if (member) {
        return (
          isFrameworks(member) &&
          (PRIVATE_NAME.test(name) || hasModifier(member, ts.ModifierFlags.Private))
        );
      }
      // The frameworks' declarations leave out what they mark as internal.
      if (isFrameworks(type.symbol)) {
        return PRIVATE_NAME.test(name) || !!(type.symbol.flags & ts.SymbolFlags.Class);
      }
      return COMPILED_MEMBER.test(name) || (name.startsWith('ɵ') && !typeAsCast.getProperty(name));
    }

    function checkMember(object, key, isComputed) {
      const literal = isComputed ? getTypeAtLocation(key).value : (key.name ?? key.value);
      if (typeof literal !== 'string') return;
      const type = checker.getNonNullableType(getTypeAtLocation(uncast(object)));
      const typeAsCast = checker.getNonNullableType(getTypeAtLocation(object));
      const types = type.isUnion() ? type.types : [type];
      const having = types.filter((each) => each.getProperty(literal));
      if ((having.length ? having : types).some((each) => isPrivateIn(each, literal, typeAsCast))) {
        report(key, literal);
      }
    }

    return {
      'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration, ImportExpression'({
        source,
        specifiers = [],
      }) {
        if (!FRAMEWORK_PACKAGE.test(source.value)) return;
        if (PRIVATE_PATH.test(source.value)) report(source, source.value);
        for (const specifier of specifiers) {
          const { name } = specifier.imported ?? (specifier.exported ? specifier.local : {});
          if (name && PRIVATE_NAME.test(name)) report(specifier, name);
        }
      },
      MemberExpression({ object, property, computed }) {
        if (property.type !== 'PrivateIdentifier') checkMember(object, property, computed);
      },
      'ObjectPattern > Property'({ parent, key, computed }) {
        checkMember(parent.parent.init ?? parent.parent.right ?? parent, key, computed);
      },
      'BinaryExpression[operator="in"]'({ left, right }) {
        if (PRIVATE_NAME.test(left.value)) checkMember(right, left, true);
      },
      'CallExpression[callee.object.name=/^(Reflect|Object)$/]'({ arguments: [object, key] }) {
        if (key) checkMember(object, key, true);
      },
      'ClassDeclaration[superClass], ClassExpression[superClass]'({ superClass }) {
        const { symbol } = getTypeAtLocation(uncast(superClass));
        // An abstract class is there to be extended.
        if (isFrameworks(symbol) && !hasModifier(symbol, ts.ModifierFlags.Abstract)) {
          report(superClass, symbol.name, 'subclass');
        }
      },
    };
  },
};
