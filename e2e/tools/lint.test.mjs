// Runs the project's own ESLint configuration on samples, in a folder that is laid out like it.
import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/entry-points.mjs';

const PRIVATE = 'local/framework-api';
const CYCLE = 'import-x/no-cycle';

const PRELUDE = `
import * as core from '@angular/core';
import { ApplicationRef, EnvironmentProviders } from '@angular/core';
import { FetchBackend, HttpBackend } from '@angular/common/http';
import { HydrationFeature } from '@angular/platform-browser';
import { Store } from '@ngrx/store';
import { Subject } from 'rxjs';
declare const app: ApplicationRef, store: Store, feature: HydrationFeature<0>;
declare const ours: { ɵproviders: EnvironmentProviders[] }, hal: Record<string, unknown>;
`;

const REFUSED = [
  `import { ɵPendingTasksInternal as Tasks } from '@angular/core';`,
  `export { ɵgetDOM } from '@angular/common';`,
  `import { noop } from 'rxjs/internal/util/noop';`,
  `core.ɵsetClassMetadata;`,
  `feature.ɵproviders;`,
  `(app as unknown as { _runningTick: boolean })._runningTick;`,
  `(app as any)['_runningTick'];`,
  `const key = '_runningTick'; (app as any)[key];`,
  `const inner = app as any; inner._views;`,
  `const inner: any = app; inner.dirtyFlags;`,
  `const { _runningTick } = app as any;`,
  `const { ɵkind: kind } = feature;`,
  `[feature].map(({ ɵkind }) => ɵkind);`,
  `store['reducerManager'];`,
  `(new Subject() as any)._trySubscribe = null;`,
  `Reflect.get(app, '_runningTick');`,
  `'_runningTick' in app;`,
  `class View {} (View as any).ɵcmp;`,
  `class View {} (View as { ɵcmp?: unknown }).ɵcmp;`,
  `class Patient extends ApplicationRef {}`,
  `const Backend = class extends FetchBackend {};`,
];

const ALLOWED = [
  `app.tick(); store.dispatch({ type: 'a' }); const { isStable } = app;`,
  `ours.ɵproviders; const { ɵproviders } = ours; [ours].map(({ ɵproviders }) => ɵproviders);`,
  `import { ɵours } from './ours'; export { ɵours as ɵshared };`,
  `hal['_links']; (hal as { _embedded?: unknown })._embedded;`,
  `class Base {} const some: Base & { ɵextra?: string } = new Base(); some.ɵextra;`,
  `abstract class Backend extends HttpBackend {}`,
];

const samples = [...REFUSED, ...ALLOWED];
const files = {
  ...Object.fromEntries(samples.map((code, index) => [`sample-${index}`, PRELUDE + code])),
  ours: `export const ɵours = 1;`,
  a: `import { b } from './b'; export const a = () => b;`,
  b: `export { c as b } from './c';`,
  c: `import { a } from './a'; export const c = () => a;`,
  'uses-cycle': `import { a } from './a'; export const user = a;`,
  shape: `import { make } from './make'; export type Shape = object; export const one = make();`,
  make: `import type { Shape } from './shape'; export const make = (): Shape => ({});`,
};

const project = join(root, 'out/lint-test');
const pathOf = (name) => join(project, 'src/lib', `${name}.ts`);
rmSync(project, { recursive: true, force: true });
mkdirSync(join(project, 'src/lib'), { recursive: true });
const tsconfig = { extends: join(root, 'tsconfig.json'), include: ['src'], exclude: [] };
writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(tsconfig));
for (const [name, code] of Object.entries(files)) writeFileSync(pathOf(name), code);

const eslint = new ESLint({ cwd: project, overrideConfigFile: join(root, 'eslint.config.mjs') });
const results = await eslint.lintFiles('src');

function count(name, rule) {
  const { messages } = results.find(({ filePath }) => filePath === pathOf(name));
  assert.deepEqual(
    messages.filter(({ fatal }) => fatal),
    [],
  );
  return messages.filter(({ ruleId }) => ruleId === rule).length;
}

samples.forEach((code, index) => {
  const isRefused = REFUSED.includes(code);
  test(`${isRefused ? 'refuses' : 'allows'} ${code}`, () => {
    assert.equal(count(`sample-${index}`, PRIVATE), isRefused ? 1 : 0);
  });
});

test('refuses each file of an import cycle, and no other', () => {
  const counts = ['a', 'b', 'c', 'uses-cycle'].map((name) => count(name, CYCLE));
  assert.deepEqual(counts, [1, 1, 1, 0]);
});

test('allows a cycle that `import type` breaks', () => {
  assert.deepEqual([count('shape', CYCLE), count('make', CYCLE)], [0, 0]);
});
