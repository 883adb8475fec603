import { chain, Rule, Tree } from '@angular-devkit/schematics';
import { addDependency, addRootProvider, InstallBehavior } from '@schematics/angular/utility';
import { Application } from './application';
import { failure } from './failure';
import { Sources } from './sources';

const PEERS = ['@ngrx/store', '@ngrx/effects', '@ngrx/entity'];
const OLDEST_ANGULAR = 21;

/** Adds the NgRx packages that are missing, and lifts those that are older than the library allows. */
export function addNgrxPeers(install: InstallBehavior): Rule {
  return (tree) => {
    const angular = angularMajor(tree);
    const usable = PEERS.filter((name) => isUsable(rangeOf(tree, name)));
    // NgRx packages want each other's exact version, so a range that is there already is copied.
    const [kept] = usable.map((name) => rangeOf(tree, name)).filter((range) => majorOf(range));
    const missing = PEERS.filter((name) => !usable.includes(name));
    return chain(
      missing.map((name) => addDependency(name, kept ?? `^${angular}.0.0`, { install })),
    );
  };
}

export const STORE_SET_UPS = ['provideStore', 'StoreModule.forRoot'];

export function hasStore(sources: Sources): boolean {
  return sources.has(...STORE_SET_UPS);
}

export function provideStore({ name }: Application): Rule {
  return addRootProvider(
    name,
    ({ code, external }) => code`${external('provideStore', '@ngrx/store')}()`,
  );
}

/** The range in package.json, if the package is there. */
export function rangeOf(tree: Tree, name: string): string | undefined {
  const manifest = tree.readJson('/package.json') as Record<
    string,
    Record<string, string> | undefined
  >;
  return manifest['dependencies']?.[name] ?? manifest['devDependencies']?.[name];
}

function angularMajor(tree: Tree): number {
  // A range such as `latest` or `catalog:` names no version, but what is installed does.
  const installed = '/node_modules/@angular/core/package.json';
  const version = tree.exists(installed)
    ? (tree.readJson(installed) as { version: string }).version
    : rangeOf(tree, '@angular/core');
  const major = majorOf(version);
  if (major && major >= OLDEST_ANGULAR) return major;
  throw failure(
    921,
    `ngrx-traverser needs Angular ${OLDEST_ANGULAR} or later, and found ${version ?? 'none'}. ` +
      'Run "ng update", or install the dependencies, and try again.',
  );
}

function isUsable(range: string | undefined): boolean {
  return !!range && (majorOf(range) ?? OLDEST_ANGULAR) >= OLDEST_ANGULAR;
}

function majorOf(range: string | undefined): number | undefined {
  return Number(/^[\^~>=v ]*(\d+)/.exec(range ?? '')?.[1]) || undefined;
}
