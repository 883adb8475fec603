// Finds what a program written against the released declarations can no longer do.
import ts from 'typescript';
import { templateApiOf, templateBreaks } from './api-directives.mjs';
import { broken, hasModifier, TypeComparison, under } from './api-types.mjs';
import { isPrivateName } from './entry-points.mjs';

/** @typedef {import('./api-types.mjs').Break} Break */

const { ModifierFlags, SignatureKind, SymbolFlags } = ts;

/** Uses that no signature shows. A type with no known use must suit both. */
const FURTHER_USES = {
  supplied: /^(Normalizer|Target|ViewDefinition|ViewMapping|ModuleWithViews|StateFirst)$/,
  received: /^GitHub(Entry|File|Owner|Repository)$/,
};

/** @type {(symbol: ts.Symbol) => boolean} */
const isAbstract = (symbol) => hasModifier(symbol.valueDeclaration, ModifierFlags.Abstract);

/** @type {(checker: ts.TypeChecker, symbol: ts.Symbol) => boolean} */
export function isExportedAsType(checker, symbol) {
  if (!(symbol?.flags & SymbolFlags.Alias)) return false;
  return (
    symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration) ||
    isExportedAsType(checker, checker.getImmediateAliasedSymbol(symbol))
  );
}

class ExportComparison {
  /** @type {(() => Break[])[]} These wait until the signatures have shown how each type is used. */
  #typeChecks = [];
  #checker;
  #compare;

  /** @param {ts.TypeChecker} checker */
  constructor(checker) {
    this.#checker = checker;
    this.#compare = new TypeComparison(checker);
  }

  /** @type {(released: ts.Symbol, present: ts.Symbol) => Break[]} */
  modules(released, present) {
    const breaks = this.#exports(released, present, '');
    return [...breaks, ...this.#typeChecks.flatMap((check) => check())];
  }

  #exports(released, present, prefix) {
    const after = this.#checker.getExportsOfModule(present);
    return this.#checker
      .getExportsOfModule(released)
      .filter(({ name }) => !isPrivateName(name))
      .flatMap((was) => {
        const now = after.find(({ name }) => name === was.name);
        const path = prefix + was.name;
        return now ? this.#export(was, now, path) : under(path, broken('is gone'));
      });
  }

  #export(released, present, path) {
    const checker = this.#checker;
    const [was, now] = [released, present].map((each) =>
      each.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
    );
    const isValue = was.flags & SymbolFlags.Value && !isExportedAsType(checker, released);
    if (isValue && (!(now.flags & SymbolFlags.Value) || isExportedAsType(checker, present))) {
      return under(path, broken('is no longer a value'));
    }
    for (const kind of ['Type', 'Class', 'RegularEnum', 'Namespace']) {
      if (was.flags & SymbolFlags[kind] && !(now.flags & SymbolFlags[kind])) {
        return under(path, broken(`is no longer of its kind (${kind})`));
      }
    }
    if (was.flags & SymbolFlags.Namespace) return this.#exports(was, now, `${path}.`);
    if (was.flags & SymbolFlags.Class) return under(path, this.#class(was, now, isValue));
    if (was.flags & (SymbolFlags.Interface | SymbolFlags.TypeAlias)) {
      this.#typeChecks.push(() => under(path, this.#type(was, now)));
    }
    if (!isValue) return [];
    const [before, after] = [was, now].map((each) => checker.getTypeOfSymbol(each));
    return under(path, this.#compare.types(before, after, 'received'));
  }

  #typeParameters(released, present) {
    const [before, after] = [released, present].map(({ declarations }) =>
      (declarations.find((each) => each.typeParameters)?.typeParameters ?? []).map((each) =>
        this.#checker.getTypeAtLocation(each),
      ),
    );
    if (!before.length && after.some((each) => !each.getDefault())) {
      return broken('has a new type parameter without a default');
    }
    return this.#compare.typeParameters(before, after);
  }

  #type(released, present) {
    const both = ['supplied', 'received'];
    const known = both.filter(
      (use) =>
        this.#compare.uses.get(released.name)?.has(use) || FURTHER_USES[use].test(released.name),
    );
    const [was, now] = [released, present].map((each) =>
      this.#checker.getDeclaredTypeOfSymbol(each),
    );
    return [
      ...this.#typeParameters(released, present),
      ...(known.length ? known : both).flatMap((use) => this.#compare.types(was, now, use)),
    ];
  }

  #class(released, present, isValue) {
    const [checker, compare] = [this.#checker, this.#compare];
    const pair = (read) => [read(released), read(present)];
    const [was, now] = pair((each) => checker.getDeclaredTypeOfSymbol(each));
    const [wasStatic, nowStatic] = pair((each) => checker.getTypeOfSymbol(each));
    const templates = pair((each) => templateApiOf(checker, each));
    const breaks = [...this.#typeParameters(released, present)];

    const members = compare.membersOf(now);
    for (const [key, member] of compare.membersOf(was)) {
      // An input may come to take more, so the bindings judge its type.
      const isInput = templates.every(({ inputs }) => inputs.has(member.name));
      if (!isInput) breaks.push(...compare.member(member, members.get(key), 'received'));
    }
    if (!isValue) return breaks;

    const statics = compare.membersOf(nowStatic);
    for (const [key, member] of compare.membersOf(wasStatic)) {
      if (key !== 'prototype') breaks.push(...compare.member(member, statics.get(key), 'received'));
    }
    if (isAbstract(present) && !isAbstract(released)) breaks.push(...broken('is now abstract'));
    const constructors = compare.overloads(
      wasStatic,
      nowStatic,
      SignatureKind.Construct,
      'received',
    );
    return [
      ...breaks,
      ...under('.constructor', constructors),
      ...this.#subclasses(released, was, now),
      ...templateBreaks(compare, ...templates),
    ];
  }

  /** Users' own versions of a class must still fit, whether they extend it or implement it. */
  #subclasses(symbol, released, present) {
    const compare = this.#compare;
    const isReplaced = isAbstract(symbol) || FURTHER_USES.supplied.test(symbol.name);
    if (!isReplaced && !released.getBaseTypes()?.length) return [];
    const [before, after] = [compare.membersOf(released), compare.membersOf(present)];
    const overrides = [...before]
      .filter(([key]) => after.has(key))
      .flatMap(([key, was]) =>
        isAbstract(after.get(key)) && !isAbstract(was)
          ? under(`.${was.name}`, broken('is now abstract'))
          : compare.member(was, after.get(key), 'supplied'),
      );
    return isReplaced ? [...overrides, ...compare.newRequirements(released, present)] : overrides;
  }
}

/**
 * @param {{ released: string, present: string }[]} pairs of declaration files
 * @param {Record<string, string[]>} [paths] where the present files find the package's own names
 * @returns {string[][]} for each pair, a sentence about each break
 */
export function findBreaks(pairs, paths) {
  const files = pairs.flatMap(({ released, present }) => [released, present]);
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
    types: [],
    paths,
  });
  const checker = program.getTypeChecker();
  return pairs.map(({ released, present }) => {
    const sources = [released, present].map((file) => {
      const source = program.getSourceFile(file);
      if (!source) throw new Error(`${file} does not exist.`);
      return source;
    });
    // A name that does not resolve is `any`, which would fit everything.
    const errors = sources
      .flatMap((source) => program.getSemanticDiagnostics(source))
      .map(({ file, messageText }) => {
        const message = ts.flattenDiagnosticMessageText(messageText, ' ');
        return `${file.fileName} does not compile: ${message}`;
      });
    const breaks = new ExportComparison(checker)
      .modules(...sources.map((source) => checker.getSymbolAtLocation(source)))
      .map(({ path, reason }) => `${path} ${reason}`);
    return [...new Set([...errors, ...breaks])];
  });
}
