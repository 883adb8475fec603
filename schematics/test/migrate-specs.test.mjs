import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { migrated } from './migration.mjs';
import { assertHas } from './workspace.mjs';

const STORE =
  'provideStore({}, { runtimeChecks: { strictStateImmutability: false, strictActionImmutability: false } })';

const PARTS = `import { Component, NgModule } from '@angular/core';
import { StoreModule } from '@ngrx/store';
import { Traverser } from 'angular-traversal';
export class Pages { constructor(traverser: Traverser) {} }
export class Menu { constructor(pages: Pages) {} }
export class Clock {}
@Component({ template: '<traverser-outlet />' }) export class Shell extends Pages {}
@NgModule({ imports: [StoreModule.forRoot({ cart })] }) export class CartModule {}`;

/** Migrates a spec, checks that a second run changes nothing, and gives its code after the imports. */
async function migratedSpec(code, imports = '') {
  const workspace = await migrated({
    'src/parts.ts': PARTS,
    'src/a.spec.ts': `import { TestBed } from '@angular/core/testing';
import { CartModule, Clock, Menu, Shell } from './parts';
${imports}
${code}`,
  });
  const before = workspace.snapshot();
  await workspace.run('migrate');
  assert.deepEqual(workspace.snapshot(), before);
  return workspace.code('src/a.spec.ts');
}

const suite = (module, more = '') =>
  `describe('a', () => { beforeEach(() => TestBed.configureTestingModule(${module}));${more} });`;

describe('migrate, in specs', () => {
  it('gives a store to a suite that reaches the Traverser through other classes', async () => {
    assertHas(
      await migratedSpec(suite('{ providers: [Menu] }')),
      `providers: [Menu, ${STORE}]`,
      "import { provideStore } from '@ngrx/store';",
    );
  });

  it('adds the features where a suite shows pages', async () => {
    assertHas(
      await migratedSpec(suite('{ imports: [Shell] }')),
      `providers: [${STORE}, provideTraverser(withRecreatedViews())]`,
    );
  });

  for (const [name, code] of [
    ['configures nothing', "describe('a', () => { it('b', () => TestBed.inject(Menu)); });"],
    ['has its module elsewhere', suite('moduleFor(Menu)')],
    ['spreads its module', suite('{ imports: [Menu], ...common }')],
  ]) {
    it(`adds a hook to a suite that ${name}`, async () => {
      assertHas(
        await migratedSpec(code, "import { describe } from 'vitest';"),
        `describe('a', () => { beforeEach(() => { TestBed.configureTestingModule({ providers: [${STORE}] }); });`,
        "import { describe, beforeEach } from 'vitest';",
      );
    });
  }

  it('tells sibling suites apart', async () => {
    const withStore = suite('{ imports: [CartModule, Menu] }');
    assertHas(
      await migratedSpec(
        `describe('all', () => { ${withStore} ${suite('{ imports: [Menu] }')} });`,
      ),
      withStore,
      `{ imports: [Menu], providers: [${STORE}] }`,
    );
  });

  for (const [name, code, imports] of [
    ['does not reach the library', suite('{ providers: [Clock] }')],
    ['has no TestBed', "describe('a', () => { it('b', () => new Menu(null)); });"],
    [
      'gets a store from the suite around it',
      suite('{ imports: [CartModule] }', suite('{ providers: [Menu] }')),
    ],
    [
      'has a mock store',
      suite('{ providers: [Menu, provideMockStore()] }'),
      "import { provideMockStore } from '@ngrx/store/testing';",
    ],
  ]) {
    it(`leaves a suite alone that ${name}`, async () => {
      const result = await migratedSpec(code, imports);
      assertHas(result, code);
      assert.doesNotMatch(result, /provideStore/);
    });
  }

  it("turns off the checks of a spec's own store", async () => {
    const code = suite('{ imports: [Menu, StoreModule.forRoot({})] }');
    assertHas(
      await migratedSpec(code, "import { StoreModule } from '@ngrx/store';"),
      'StoreModule.forRoot({}, { runtimeChecks: {',
    );
  });
});
