import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { addToProperty, applyEdits, Edit, Imports, indentOf } from '../shared/edits';
import { hasStore, STORE_SET_UPS } from '../shared/ngrx';
import { Feature, setUpCalls } from '../shared/set-up';
import { Sources } from '../shared/sources';
import { descendants, originOf, PACKAGE, textOf } from '../shared/syntax';
import { hasOutlet } from '../shared/templates';
import { missingFeatures } from './features';
import { STORE_WITHOUT_CHECKS, turnChecksOff } from './runtime-checks';
import { needsStore } from './usage';

const SPEC = /\.(spec|test)\.[cm]?tsx?$/;
const TS_CONFIGS = ['tsconfig.spec.json', 'tsconfig.json', 'tsconfig.base.json'];
const SUITE = /^[fx]?describe\b/;
const TESTING = '@angular/core/testing';

/** A provider that a suite may lack. */
interface Need {
  isMet(reached: Sources): boolean;
  /** The provider, or undefined for a suite that does without. */
  providerFor(reached: Sources): Feature | undefined;
}

type Scope = ts.SourceFile | ts.Block;

const STORE: Need = {
  isMet: (reached) =>
    hasStore(reached) ||
    reached.has('provideMockStore', 'provideTraverserTesting') ||
    reached.uses('Store').some(({ parent }) => isProvided(parent)),
  providerFor: (reached) =>
    needsStore(reached)
      ? { code: STORE_WITHOUT_CHECKS, imports: { provideStore: '@ngrx/store' } }
      : undefined,
};

export function isSpec(path: string): boolean {
  return SPEC.test(path);
}

/** Gives a store to each suite that reaches the library and has none. */
export function provideStoreInSpecs(tree: Tree, specs: readonly string[]): void {
  meet(tree, specs, STORE);
}

/** Gives the application's features to each suite that shows pages. */
export function provideFeaturesInSpecs(tree: Tree, specs: readonly string[]): void {
  meet(tree, specs, {
    isMet: (reached) => setUpCalls(reached).length > 0 || reached.has('provideTraverserTesting'),
    providerFor(reached) {
      if (!needsStore(reached) || !hasStore(reached) || !hasOutlet(tree, reached)) return undefined;
      const features = missingFeatures(reached);
      return {
        code: `provideTraverser(${features.map(({ code }) => code).join(', ')})`,
        imports: Object.assign(
          { provideTraverser: PACKAGE },
          ...features.map((each) => each.imports),
        ),
      };
    },
  });
}

/** For the stores that specs set up themselves, which now get the contexts too. */
export function turnChecksOffInSpecs(tree: Tree, specs: readonly string[]): void {
  for (const [sources, files] of read(tree, specs)) {
    const using = files.filter((file) => needsStore(sources.reachedFrom(file)));
    const stores = sources.calls(...STORE_SET_UPS);
    turnChecksOff(
      tree,
      sources,
      stores.filter((store) => using.includes(store.getSourceFile())),
    );
  }
}

function meet(tree: Tree, specs: readonly string[], need: Need): void {
  for (const [sources, files] of read(tree, specs)) {
    for (const file of files) {
      const edits: Edit[] = [];
      const imports: Record<string, string> = {};
      for (const scope of scopesWithout(need, sources, file)) {
        // A suite also gets what the suites around it set up.
        const reached = sources.reachedFrom(scope, ...statementsAround(scope));
        const provider = need.providerFor(reached);
        if (!provider || !reached.has('TestBed', 'inject')) continue;
        const [more, helpers] = provide(scope, provider.code);
        edits.push(...more);
        if (more.length) Object.assign(imports, provider.imports, helpers);
      }
      if (edits.length) applyEdits(tree, file.fileName, edits, imports);
    }
  }
}

/** The specs that share a tsconfig are read together, which is much quicker than one by one. */
function* read(tree: Tree, specs: readonly string[]): Generator<[Sources, ts.SourceFile[]]> {
  const configs = specs.map((path) => tsConfigAbove(tree, path));
  for (const config of new Set(configs)) {
    const paths = specs.filter((_, index) => configs[index] === config);
    const sources = Sources.read(tree, paths, config);
    yield [sources, sources.files.filter(({ fileName }) => paths.includes(fileName))];
  }
}

function tsConfigAbove(tree: Tree, path: string): string | undefined {
  if (path === '/') return undefined;
  const folder = posix.dirname(path);
  const found = TS_CONFIGS.map((name) => posix.join(folder, name)).find((each) =>
    tree.exists(each),
  );
  return found ?? tsConfigAbove(tree, folder);
}

/** The outermost scopes in which nothing meets the need. A second store would replace the first. */
function scopesWithout(need: Need, sources: Sources, scope: Scope): Scope[] {
  if (!need.isMet(sources.reachedFrom(scope))) return [scope];
  if (need.isMet(sources.reachedFrom(...setUpOf(scope)))) return [];
  return suitesIn(scope).flatMap((suite) => scopesWithout(need, sources, suite));
}

function provide(scope: Scope, provider: string): [Edit[], Imports] {
  const modules = descendants(scope)
    .filter(ts.isCallExpression)
    .filter(({ expression }) => /\bconfigureTestingModule$/.test(expression.getText()))
    .map((call) => call.arguments[0]);
  const literals = modules.filter(isPlainLiteral);
  if (literals.length && literals.length === modules.length)
    return [literals.map((module) => addToProperty(module, 'providers', provider)), {}];

  // Calls of `configureTestingModule` add up, so one more does no harm to those of a helper.
  // Under Jasmine a `beforeEach` outside any suite would run for every file.
  const suites = ts.isSourceFile(scope) ? suitesIn(scope) : [scope];
  const edits = suites.flatMap(({ statements }) =>
    statements.slice(0, 1).map((first) => ({
      start: statements.pos,
      text: [
        '',
        'beforeEach(() => {',
        `  TestBed.configureTestingModule({ providers: [${provider}] });`,
        '});',
      ]
        .join(`\n${indentOf(first)}`)
        .concat('\n'),
    })),
  );
  const runner = descendants(scope.getSourceFile())
    .map(originOf)
    .find((origin) => origin?.name === 'describe')?.from;
  return [edits, { TestBed: TESTING, ...(runner && { beforeEach: runner }) }];
}

function isPlainLiteral(node: ts.Node | undefined): node is ts.ObjectLiteralExpression {
  return (
    !!node && ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment)
  );
}

function isProvided(node: ts.Node): boolean {
  return ts.isPropertyAssignment(node) && textOf(node.name) === 'provide';
}

function suitesIn({ statements }: Scope): ts.Block[] {
  return statements.flatMap((statement) => bodyOfSuite(statement) ?? []);
}

/** What runs for every test of a scope: its hooks, and not what it only declares or imports. */
function setUpOf({ statements }: Scope): ts.Node[] {
  return statements.filter((each) => ts.isExpressionStatement(each) && !bodyOfSuite(each));
}

function statementsAround(scope: ts.Node): ts.Node[] {
  const outer = ts.findAncestor(scope.parent, (node) => ts.isBlock(node) || ts.isSourceFile(node));
  return outer ? [...setUpOf(outer as Scope), ...statementsAround(outer)] : [];
}

function bodyOfSuite(statement: ts.Statement): ts.Block | undefined {
  const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  if (!call || !ts.isCallExpression(call) || !SUITE.test(call.expression.getText()))
    return undefined;
  const body = (call.arguments.find(ts.isFunctionLike) as ts.ArrowFunction | undefined)?.body;
  return body && ts.isBlock(body) ? body : undefined;
}
