import { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { addItem, applyEdits, Edit, indentOf, pathOf } from '../shared/edits';
import { STORE_SET_UPS } from '../shared/ngrx';
import { Sources } from '../shared/sources';
import { propertyOf } from '../shared/syntax';

/** NgRx has these on by default. In development they freeze every context that enters the store. */
const CHECKS = ['strictStateImmutability', 'strictActionImmutability'];
const WHY =
  '// Off, so that a view may change a context in place. Delete these two once none does.';

export const STORE_WITHOUT_CHECKS = `provideStore({}, { runtimeChecks: { ${CHECKS.map(turnedOff).join(', ')} } })`;

/** `Watch` put the older packages' contexts into the store, so this code is used to frozen ones. */
export function dispatchesWatch({ files }: Sources): boolean {
  return files.some(({ text }) => /\bTypes\.Watch\b|\[Traversal\] Watch/.test(text));
}

export function freezesContexts(sources: Sources, store: ts.CallExpression): boolean {
  const checks = objectOf(
    sources,
    propertyIn(objectOf(sources, store.arguments[1]), 'runtimeChecks'),
  );
  return CHECKS.some(
    (name) => sources.valueOf(propertyIn(checks, name))?.kind !== ts.SyntaxKind.FalseKeyword,
  );
}

/** Turns the checks off where they are on by default. What the code asks for itself stays. */
export function turnChecksOff(
  tree: Tree,
  sources: Sources,
  stores: readonly ts.CallExpression[] = sources.calls(...STORE_SET_UPS),
): void {
  // By offset, because several stores may share one configuration.
  const byFile = new Map<string, Map<number, Edit>>();
  for (const store of stores) {
    const [owner, edit] = editFor(sources, store) ?? [];
    if (!owner || !edit) continue;
    const edits = byFile.get(pathOf(owner)) ?? new Map<number, Edit>();
    byFile.set(pathOf(owner), edits.set(edit.start, edit));
  }
  byFile.forEach((edits, path) => applyEdits(tree, path, [...edits.values()]));
}

function editFor(sources: Sources, store: ts.CallExpression): [ts.Node, Edit] | undefined {
  if (store.arguments.some(ts.isSpreadElement)) return undefined;
  if (store.arguments.length < 2) {
    const indent = indentOf(store);
    const config = `{\n${indent}  ${runtimeChecks(`${indent}  `)},\n${indent}}`;
    return [store, addItem(store.arguments, store.arguments.length ? config : `{}, ${config}`)];
  }

  const config = objectOf(sources, store.arguments[1]);
  if (!config) return undefined;
  const written = propertyOf(config, 'runtimeChecks');
  if (!written) {
    const indent = indentOf(config.properties.at(-1) ?? config);
    return [config, addItem(config.properties, runtimeChecks(indent))];
  }

  const checks = objectOf(sources, written);
  if (!checks) return undefined;
  const unset = CHECKS.filter((name) => !propertyOf(checks, name));
  const isAskedFor = CHECKS.some(
    (name) =>
      !unset.includes(name) && propertyOf(checks, name)?.kind !== ts.SyntaxKind.FalseKeyword,
  );
  if (isAskedFor || !unset.length) return undefined;
  return [checks, addItem(checks.properties, unset.map(turnedOff).join(', '))];
}

function runtimeChecks(indent: string): string {
  const lines = [WHY, ...CHECKS.map((name) => `${turnedOff(name)},`)];
  return ['runtimeChecks: {', ...lines.map((line) => `  ${line}`), '}'].join(`\n${indent}`);
}

function turnedOff(name: string): string {
  return `${name}: false`;
}

/** Undefined for an object with a spread too, since that may hold any setting. */
function objectOf(
  sources: Sources,
  node: ts.Node | undefined,
): ts.ObjectLiteralExpression | undefined {
  const value = sources.valueOf(node);
  return value &&
    ts.isObjectLiteralExpression(value) &&
    !value.properties.some(ts.isSpreadAssignment)
    ? value
    : undefined;
}

function propertyIn(
  object: ts.ObjectLiteralExpression | undefined,
  name: string,
): ts.Node | undefined {
  return object && propertyOf(object, name);
}
