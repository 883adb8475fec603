// Compares a released type with the present one, part by part. Assignability alone lets too much
// through: a parameter or an optional field that is gone, a method's narrower parameter, and `any`.
import ts from 'typescript';
import { isPrivateName } from './entry-points.mjs';

/**
 * @typedef {'supplied' | 'received'} Use whether users give a value to the library, or get it
 * @typedef {{ path: string, reason: string }} Break
 */

const { TypeFlags, ModifierFlags, SignatureKind, SymbolFlags } = ts;

/** Users both put values into these and take values out. */
const TWO_WAY = ['InjectionToken', 'Subject', 'BehaviorSubject', 'WritableSignal'];
/** Types that have no parts until a call fills in their type parameters. */
const DEFERRED = TypeFlags.Instantiable & ~TypeFlags.TypeParameter;

/** @type {(reason: string) => Break[]} */
export const broken = (reason) => [{ path: '', reason }];
/** @type {(step: string, breaks: Break[]) => Break[]} */
export const under = (step, breaks) => breaks.map((each) => ({ ...each, path: step + each.path }));
/** @type {(declaration: ts.Declaration | undefined, flags: ts.ModifierFlags) => boolean} */
export const hasModifier = (declaration, flags) =>
  !!declaration && !!(ts.getCombinedModifierFlags(declaration) & flags);

/** @type {(use: Use) => Use} */
const opposite = (use) => (use === 'supplied' ? 'received' : 'supplied');
/** @type {(member: ts.Symbol) => boolean} */
const isOptional = (member) => !!(member.flags & SymbolFlags.Optional);
/** @type {(symbol: ts.Symbol | undefined) => boolean} */
const isForeign = (symbol) =>
  !!symbol?.declarations?.[0]?.getSourceFile().fileName.includes('/node_modules/');
/** @type {(type: ts.Type) => boolean} a class or an interface of a dependency, or of the platform */
const isNamedByOthers = ({ symbol }) =>
  isForeign(symbol) && !!(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface));
/** @type {(member: ts.Symbol) => boolean} */
const isHidden = ({ name, valueDeclaration }) =>
  isPrivateName(name) ||
  name.startsWith('#') ||
  hasModifier(valueDeclaration, ModifierFlags.Private);
/** @type {(member: ts.Symbol) => boolean} */
const isReadonly = ({ flags, valueDeclaration }) =>
  hasModifier(valueDeclaration, ModifierFlags.Readonly) ||
  (flags & SymbolFlags.Accessor) === SymbolFlags.GetAccessor;
/** @type {(signature: ts.Signature) => { least: number, most: number }} */
function arityOf({ parameters }) {
  const declared = parameters.map((each) => each.valueDeclaration);
  return {
    least: declared.filter((each) => !each?.questionToken && !each?.dotDotDotToken).length,
    most: declared.at(-1)?.dotDotDotToken ? Infinity : declared.length,
  };
}

export class TypeComparison {
  /** @type {Map<string, Set<Use>>} how the released signatures use each named type */
  uses = new Map();
  /** @type {Map<ts.Type, ts.Type>} what each present type parameter stands for */
  #arguments = new Map();
  /** @type {Map<ts.Type, Map<ts.Type, Partial<Record<Use, Break[]>>>>} */
  #results = new Map();
  #checker;

  /** @param {ts.TypeChecker} checker */
  constructor(checker) {
    this.#checker = checker;
  }

  /** @type {(released: ts.Type, present: ts.Type, use: Use) => Break[]} */
  types(released, present, use) {
    [released, present] = [this.#plain(released), this.#plain(present)];
    for (const { name } of [released.aliasSymbol, released.symbol].filter(Boolean)) {
      this.uses.set(name, (this.uses.get(name) ?? new Set()).add(use));
    }
    if (released === present) return [];
    if (!this.#results.has(released)) this.#results.set(released, new Map());
    const results = this.#results.get(released).get(present) ?? {};
    this.#results.get(released).set(present, results);
    if (!results[use]) {
      results[use] = []; // A type that contains itself ends here.
      results[use] = this.#compare(released, present, use);
    }
    return results[use];
  }

  /**
   * Also pairs them, so call it before comparing the types that mention them.
   * @type {(released?: readonly ts.Type[], present?: readonly ts.Type[], unpaired?: ts.Type) => Break[]}
   */
  typeParameters(released = [], present = [], unpaired = undefined) {
    const unknown = this.#checker.getUnknownType();
    const limitOf = (parameter) => parameter.getConstraint() ?? unknown;
    present.forEach((each, index) =>
      this.#arguments.set(each, released[index] ?? unpaired ?? each.getDefault() ?? limitOf(each)),
    );
    if (released.length && present.slice(released.length).some((each) => !each.getDefault())) {
      return broken('has a new type parameter without a default');
    }
    return released.flatMap((was, index) => {
      const [now, step] = [present[index], `<${was.symbol.name}>`];
      if (!now) return under(step, broken('is gone'));
      const limits = this.types(limitOf(was), limitOf(now), 'supplied');
      if (!was.getDefault()) return under(step, limits);
      const defaults = now.getDefault()
        ? this.types(was.getDefault(), now.getDefault(), 'received')
        : broken('has lost its default');
      return under(step, [...limits, ...defaults]);
    });
  }

  /** @type {(type: ts.Type) => Map<ts.__String, ts.Symbol>} */
  membersOf(type) {
    const visible = this.#checker.getPropertiesOfType(type).filter((each) => !isHidden(each));
    return new Map(visible.map((each) => [each.escapedName, each]));
  }

  /** @type {(released: ts.Symbol, present: ts.Symbol | undefined, use: Use) => Break[]} */
  member(released, present, use) {
    return under(`.${released.name}`, this.#member(released, present, use));
  }

  /** @type {(released: ts.Type, present: ts.Type) => Break[]} */
  newRequirements(released, present) {
    const before = this.membersOf(released);
    return [...this.membersOf(present)]
      .filter(([key, now]) => !isOptional(now) && (!before.has(key) || isOptional(before.get(key))))
      .flatMap(([, now]) => under(`.${now.name}`, broken('is now required')));
  }

  #compare(released, present, use) {
    const [from, to] = use === 'supplied' ? [released, present] : [present, released];
    if (present.flags & TypeFlags.Any || to.flags & (TypeFlags.Unknown | TypeFlags.Void)) return [];
    if (released.flags & TypeFlags.Any) return this.#changed(released, present);
    if (released.flags & DEFERRED && present.flags & DEFERRED) return [];
    if (released.isUnion() || present.isUnion()) return this.#unions(released, present, use);
    if (released.isLiteral() && present.isLiteral()) {
      const needsEnum = to.flags & ~from.flags & TypeFlags.EnumLiteral;
      if (released.value === present.value && !needsEnum) return [];
      return this.#changed(released, present);
    }
    if (this.#isObject(released) && this.#isObject(present)) {
      return this.#objects(released, present, use);
    }
    if (released.isIntersection() && present.isIntersection()) {
      const fits = (was, index) => !this.types(was, present.types[index], use).length;
      if (released.types.length === present.types.length && released.types.every(fits)) return [];
    }
    return this.#checker.isTypeAssignableTo(from, to) ? [] : this.#changed(released, present);
  }

  /** A type without `NoInfer`, or what a type parameter stands for. */
  #plain(type) {
    if (type.flags & TypeFlags.Substitution) return this.#plain(type.baseType);
    return this.#arguments.get(type) ?? type;
  }

  #isObject(type) {
    if (type.isIntersection()) return type.types.every((part) => this.#isObject(part));
    return !!(type.flags & TypeFlags.Object);
  }

  #changed(released, present) {
    const show = (type) =>
      type.isLiteral() ? JSON.stringify(type.value) : this.#checker.typeToString(type);
    return broken(`was ${show(released)}, and is ${show(present)}`);
  }

  /** What tells a member of a union from the others: its own text, or an action's type. */
  #tagOf(type) {
    const action = type.symbol?.flags & SymbolFlags.Class && type.getProperty('type');
    const tag = action ? this.#checker.getTypeOfSymbol(action) : type;
    return tag.isStringLiteral() ? tag.value : undefined;
  }

  #choicesOf(type) {
    type = this.#plain(type);
    return type.isUnion() ? type.types.flatMap((each) => this.#choicesOf(each)) : [type];
  }

  #unions(released, present, use) {
    const [before, after] = [this.#choicesOf(released), this.#choicesOf(present)];
    const tags = before.map((each) => this.#tagOf(each)).filter((tag) => tag !== undefined);
    const isKept = (was) => after.some((now) => !this.types(was, now, use).length);
    // A list of names or of actions may grow, as an enum does. Users name each, so none may go.
    const isNewName = (now) => tags.length > 1 && this.#tagOf(now) !== undefined;
    const isKnown = (now) => before.some((was) => !this.types(was, now, use).length);

    const isText = after.some((now) => now.flags & TypeFlags.String);
    const lost = before
      .filter((was) => use === 'supplied' || (this.#tagOf(was) !== undefined && !isText))
      .filter((was) => !isKept(was));
    const strange =
      use === 'received' ? after.filter((now) => !isKnown(now) && !isNewName(now)) : [];
    if (!lost.length && !strange.length) return [];

    // Where one choice has changed inside, say how.
    const nameOf = (type) => (type.aliasSymbol ?? type.symbol)?.name;
    const details = (use === 'supplied' ? lost : before).flatMap((was) => {
      const now = after.find((each) => nameOf(each) && nameOf(each) === nameOf(was));
      return now ? this.types(was, now, use) : [];
    });
    if (details.length) return details;
    if (!lost.length) return this.#changed(released, present);
    return broken(`has lost ${lost.map((was) => this.#checker.typeToString(was)).join(', ')}`);
  }

  #objects(released, present, use) {
    const checker = this.#checker;
    const [from, to] = use === 'supplied' ? [released, present] : [present, released];
    const areArrays = checker.isArrayType(released) && checker.isArrayType(present);
    if (areArrays && from.symbol.name === 'ReadonlyArray' && to.symbol.name === 'Array') {
      return this.#changed(released, present);
    }
    const isShared = isNamedByOthers(released) || checker.isTupleType(released);
    if (areArrays || (isShared && released.target && released.target === present.target)) {
      const uses = TWO_WAY.includes(released.symbol?.name) ? [use, opposite(use)] : [use];
      const now = checker.getTypeArguments(present);
      return checker
        .getTypeArguments(released)
        .slice(0, released.target.typeParameters?.length)
        .flatMap((was, index) => uses.flatMap((each) => this.types(was, now[index], each)));
    }
    if (isNamedByOthers(to)) {
      return checker.isTypeAssignableTo(from, to) ? [] : this.#changed(released, present);
    }
    if (use === 'supplied' && this.#isMadeByLibrary(released)) {
      if (released.symbol.name === present.symbol?.name) return [];
    }
    const breaks = [
      ...this.#members(released, present, use),
      ...this.#indexes(released, present, use),
      ...this.overloads(released, present, SignatureKind.Call, use),
      ...this.overloads(released, present, SignatureKind.Construct, use),
    ];
    return breaks.length && isShared ? this.#changed(released, present) : breaks;
  }

  /** Users can only hand back such a value, so it has whatever the library now requires. */
  #isMadeByLibrary(type) {
    if (!type.symbol || isForeign(type.symbol)) return false;
    if (type.symbol.flags & SymbolFlags.Class) {
      return !hasModifier(type.symbol.valueDeclaration, ModifierFlags.Abstract);
    }
    return type.getProperties().some((each) => isHidden(each) && !isOptional(each));
  }

  #members(released, present, use) {
    const after = this.membersOf(present);
    const isNeeded = (was) => use === 'received' || !isForeign(was) || isOptional(was);
    const kept = [...this.membersOf(released)]
      .filter(([key, was]) => after.has(key) || isNeeded(was))
      .flatMap(([key, was]) => this.member(was, after.get(key), use));
    return use === 'supplied' ? [...kept, ...this.newRequirements(released, present)] : kept;
  }

  #member(released, present, use) {
    if (!present) return broken('is gone');
    const became = (test) => test(present) && !test(released);
    if (became((each) => hasModifier(each.valueDeclaration, ModifierFlags.Protected))) {
      return broken('is now protected');
    }
    if (became(isReadonly) && !(released.flags & SymbolFlags.Method)) {
      return broken('is now readonly');
    }
    if (use === 'received' && became(isOptional)) return broken('is now optional');
    const [was, now] = [released, present].map((each) => this.#checker.getTypeOfSymbol(each));
    return this.types(was, now, use);
  }

  #indexes(released, present, use) {
    const after = this.#checker.getIndexInfosOfType(present);
    return this.#checker.getIndexInfosOfType(released).flatMap(({ keyType, type }) => {
      const now = after.find((each) => this.#checker.isTypeAssignableTo(keyType, each.keyType));
      // An enum has an index of numbers, and an array may be supplied as any iterable.
      if (!now && keyType.flags & TypeFlags.Number && use === 'supplied') return [];
      return under('[key]', now ? this.types(type, now.type, use) : broken('is gone'));
    });
  }

  /** @type {(released: ts.Type, present: ts.Type, kind: ts.SignatureKind, use: Use) => Break[]} */
  overloads(released, present, kind, use) {
    const after = this.#checker.getSignaturesOfType(present, kind);
    const before = this.#checker.getSignaturesOfType(released, kind);
    if (use === 'supplied' && before.length && after.length > 1) {
      return after.flatMap((now) => this.#implemented(before, now));
    }
    return before.flatMap((was, index) => {
      if (hasModifier(was.declaration, ModifierFlags.Private)) return [];
      if (!after.length) return broken('can no longer be called');
      // As in a call, the first overload that takes the arguments decides the result.
      const now = after.find((each) => !this.#parameters(was, each, use).length);
      if (!now) return this.#parameters(was, after[index] ?? after.at(-1), use);
      return kind === SignatureKind.Construct && released.symbol?.flags & SymbolFlags.Class
        ? []
        : under('()', this.#result(was, now, use));
    });
  }

  /** A user's function must fit every overload. The compiler takes their type parameters as `any`. */
  #implemented(released, overload) {
    const attempts = released.map((was) => [
      ...this.#parameters(was, overload, 'supplied', this.#checker.getAnyType()),
      ...under('()', this.#result(was, overload, 'supplied')),
    ]);
    return attempts.find((breaks) => !breaks.length) ?? attempts[0];
  }

  #parameters(released, present, use, unpaired = undefined) {
    const access = ModifierFlags.NonPublicAccessibilityModifier;
    const isLess = (flags) =>
      hasModifier(present.declaration, flags) && !hasModifier(released.declaration, flags);
    if (isLess(access) || isLess(ModifierFlags.Private)) return broken('is no longer accessible');
    const generics = this.typeParameters(released.typeParameters, present.typeParameters, unpaired);
    if (generics.length) return generics;

    const [before, after] = [arityOf(released), arityOf(present)];
    if (use === 'received' && after.least > before.least) return broken('needs more arguments');
    return released.parameters.flatMap(({ name }, index) => {
      const isLast = index === released.parameters.length - 1;
      if ((isLast ? before.most : index + 1) > after.most) {
        return under(`(${name})`, broken('is gone'));
      }
      const [was, now] = [released, present].map((each) => each.getTypeParameterAtPosition(index));
      return under(`(${name})`, this.types(was, now, opposite(use)));
    });
  }

  #result(released, present, use) {
    const [was, now] = [released, present].map(
      (each) => this.#checker.getTypePredicateOfSignature(each)?.type,
    );
    if (!was) return this.types(released.getReturnType(), present.getReturnType(), use);
    return now ? this.types(was, now, use) : broken('is no longer a type guard');
  }
}
