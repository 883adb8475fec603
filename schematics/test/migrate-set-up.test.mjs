import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { listed, migrated, STATE } from './migration.mjs';
import { assertHas } from './workspace.mjs';

const MODULE = 'src/app/app-module.ts';
const CHECKS_OFF = /strictStateImmutability: false,\s+strictActionImmutability: false/;
const PER_VIEW = 'withResolver(Resolver, { perView: true })';

function withModule({ before = '', imports = '', providers = '' }, files = {}) {
  return migrated({
    [MODULE]: `import { NgModule } from '@angular/core';
import { HTTP_INTERCEPTORS, provideHttpClient, withFetch } from '@angular/common/http';
import { StoreModule } from '@ngrx/store';
import { BasicHttpResolver, Resolver, TraversalModule } from 'angular-traversal';
${before}
@NgModule({ imports: [TraversalModule, ${imports}], providers: [${providers}] })
export class AppModule {}`,
    ...files,
  });
}

describe("migrate, in an application's set-up", () => {
  it('adds withRecreatedViews, and leaves it out once the user has taken it out', async () => {
    const workspace = await withModule({});
    assertHas(workspace.code(MODULE), 'provideTraverser(withRecreatedViews())');

    workspace.write(MODULE, workspace.read(MODULE).replace('withRecreatedViews()', ''));
    await workspace.run('migrate');
    assertHas(workspace.code(MODULE), 'provideTraverser()');
  });

  it('leaves an application of the newer way alone', async () => {
    const newer = `import { NgModule } from '@angular/core';
import { provideStore } from '@ngrx/store';
import { provideTraverser, Traverser } from 'ngrx-traverser';
@NgModule({ providers: [provideStore(), provideTraverser()] })
export class AppModule { constructor(traverser: Traverser) { traverser.getQueryParams(); } }`;
    const { read } = await migrated({ [MODULE]: newer, 'old.ts': "import 'angular-traversal';" });
    assert.equal(read(MODULE), newer);
  });

  it('says what to add where it cannot find the root providers', async () => {
    const { log } = await withModule(
      { imports: 'StoreModule.forRoot({})' },
      { 'src/main.ts': "import { AppModule } from './app/app-module';\nstart(AppModule);" },
    );
    assertHas(log.join('\n'), 'Add provideTraverser(withRecreatedViews()) to the root providers');
  });

  it('keeps interceptor classes running beside provideHttpClient', async () => {
    const interceptor = '{ provide: HTTP_INTERCEPTORS, useClass: Login, multi: true }';
    const [some, none] = await Promise.all(
      [interceptor, ''].map((each) =>
        withModule({ providers: `provideHttpClient(withFetch()), ${each}` }),
      ),
    );
    assertHas(some.code(MODULE), 'provideHttpClient(withInterceptorsFromDi(), withFetch())');
    assertHas(none.code(MODULE), 'provideHttpClient(withFetch())');
  });

  describe('asks for entries per view', () => {
    const body = '(path, name) { return get(path + name); }';
    const cases = [
      ['for a subclass', true, `class A extends Resolver { resolve${body} }`],
      ['for a class that only has the method', true, `class A { resolve${body} }`],
      ['for an inherited method', true, `class B { resolve${body} } class A extends B {}`],
      ['for an arrow function', true, 'class A { resolve = (path, view) => get({ path, view }); }'],
      ['for a rest parameter', true, 'class A { resolve(...all) { return get(all); } }'],
      ['for a value', true, `const a = { resolve${body} };`, 'useValue: a'],
      ['for a factory', true, `class A { resolve${body} }`, 'useFactory: () => new A()'],
      [
        'for a view that goes into the path',
        true,
        'class A extends BasicHttpResolver { resolve(path, view) { return super.resolve(view); } }',
      ],
      [
        'not for an unused parameter',
        false,
        'class A { resolve(path, view, query) { return get(path, query).view; } }',
      ],
      [
        'not for one that is only passed on',
        false,
        'class A extends BasicHttpResolver { resolve(path, view) { return super.resolve(path, view); } }',
      ],
      ["not for Angular Router's resolvers", false, `class A {} class B { resolve${body} }`],
    ];
    for (const [name, isAdded, before, use = 'useClass: A'] of cases) {
      it(name, async () => {
        const { code } = await withModule({ before, providers: `{ provide: Resolver, ${use} }` });
        assertHas(
          code(MODULE),
          `provideTraverser(withRecreatedViews()${isAdded ? `, ${PER_VIEW}` : ''})`,
        );
      });
    }
  });

  describe('with a store of its own', () => {
    for (const config of [
      '',
      '{}',
      '{ metaReducers }',
      '{ runtimeChecks: { strictActionTypeUniqueness: true } }',
      'config',
    ]) {
      it(`turns the default checks off in forRoot(reducers, ${config})`, async () => {
        const workspace = await withModule(
          {
            before: "import { config } from './config';",
            imports: `StoreModule.forRoot(reducers, ${config})`,
          },
          { 'src/app/config.ts': 'export const config = { metaReducers };' },
        );
        assert.match(
          workspace.read(config === 'config' ? 'src/app/config.ts' : MODULE),
          CHECKS_OFF,
        );
        assert.equal(listed(workspace, "NgRx's immutability checks are off").length, 1);
        assert.doesNotMatch(workspace.read(MODULE), /provideStore/);
      });
    }

    const kept = [
      ['that it asks for', '{ runtimeChecks: { strictStateImmutability: true } }'],
      ['that it cannot read', '{ ...config }'],
      [
        'where the older packages had the contexts in the store',
        '{}',
        `import { TraverserActions } from '${STATE}'; use(TraverserActions.Types.Watch);`,
      ],
    ];
    for (const [name, config, before] of kept) {
      it(`keeps and lists checks ${name}`, async () => {
        const store = `StoreModule.forRoot({}, ${config})`;
        const workspace = await withModule({ before, imports: store });
        assertHas(workspace.code(MODULE), store);
        assert.equal(listed(workspace, "This store's checks freeze").length, 1);
      });
    }
  });
});
