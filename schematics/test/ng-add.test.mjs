import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertHas, newWorkspace } from './workspace.mjs';

const CONFIG = 'src/app/app.config.ts';
const ROUTES = 'src/app/app.routes.ts';

async function added(options, files, given) {
  const workspace = await newWorkspace(options, files);
  await workspace.run('ng-add', given);
  return workspace;
}

const ngrxOf = (workspace) =>
  ['store', 'effects', 'entity'].map((name) => workspace.dependencies()[`@ngrx/${name}`]);

describe('ng-add', () => {
  it('sets a standalone application up with no question answered', async () => {
    const { code, exists, tasks } = await added();

    assertHas(
      code(CONFIG),
      'provideStore(), provideHttpClient(withFetch()), provideTraverser(...traverserFeatures)',
      "import { traverserFeatures } from './traverser.config'",
    );
    assertHas(
      code('src/app/traverser.config.ts'),
      'withResolver(resolveSample)',
      "context?.['@type']",
    );
    assertHas(
      code('src/app/app.ts'),
      'imports: [TraverserOutlet, TraverserDevtools]',
      "from 'ngrx-traverser'",
      "import { TraverserDevtools } from 'ngrx-traverser/devtools'",
    );
    assertHas(code('src/app/app.spec.ts'), 'providers: [provideTraverserTesting()]');
    assert.match(code('src/app/app.html'), /<traverser-outlet \/> <traverser-devtools \/> $/);
    assert.ok(exists('src/app/default-view/default-view.spec.ts'));
    assert.deepEqual(tasks(), ['node-package']);
  });

  it('has the server of `ng new --ssr` render behind a proxy, once', async () => {
    const { code, run, snapshot } = await added({ ssr: true });

    assertHas(
      code('src/server.ts'),
      'renderRequest(angularApp, createWebRequestFromNodeRequest(req), undefined, { trustProxyHeaders: [], }) .then(',
      "import { renderRequest } from 'ngrx-traverser/server'",
      "createWebRequestFromNodeRequest, } from '@angular/ssr/node'",
    );
    const before = snapshot();
    await run('ng-add');
    assert.deepEqual(snapshot(), before);
  });

  it('leaves a server alone whose engine has options', async () => {
    const { read, write, run } = await newWorkspace({ ssr: true });
    const own = read('src/server.ts').replace('Engine()', 'Engine({ trustProxyHeaders: true })');
    write('src/server.ts', own);
    await run('ng-add');
    assert.equal(read('src/server.ts'), own);
  });

  it('sets an NgModule application up', async () => {
    const { code } = await added({ standalone: false, inlineTemplate: true });

    assertHas(
      code('src/app/app-module.ts'),
      'BrowserModule, TraversalModule, TraverserDevtools ]',
      'provideTraverser(...traverserFeatures)',
    );
    assertHas(code('src/app/app.ts'), '<traverser-outlet /> <traverser-devtools /> `');
    assert.doesNotMatch(code('src/app/app.ts'), /imports/);
    assertHas(
      code('src/app/app.spec.ts'),
      'imports: [TraversalModule, TraverserDevtools]',
      'providers: [provideTraverserTesting()]',
    );
  });

  for (const standalone of [true, false]) {
    for (const routing of [true, false]) {
      it(`changes nothing the second time (standalone: ${standalone}, routing: ${routing})`, async () => {
        const { run, snapshot, tasks } = await added({ standalone, routing });
        const before = snapshot();
        await run('ng-add', { baseUrl: '/other' });

        assert.deepEqual(snapshot(), before);
        assert.deepEqual(tasks(), []);
      });
    }
  }

  it('writes a base URL and a type field as text', async () => {
    const given = { baseUrl: "/it's\\api", typeField: 'kind', skipInstall: true };
    const { code, exists, tasks } = await added({}, {}, given);

    assertHas(
      code('src/app/traverser.config.ts'),
      "baseUrl: '/it\\'s\\\\api'",
      "context?.['kind']",
    );
    assert.equal(exists('src/app/sample-site.ts'), false);
    assert.deepEqual(tasks(), []);
  });

  for (const [backend, feature] of Object.entries({
    plone: 'withPlone',
    guillotina: 'withGuillotina',
    wagtail: 'withWagtail',
    wordpress: 'withWordPress',
  })) {
    it(`writes a site for --backend ${backend}`, async () => {
      const { code, exists } = await added({ prefix: 'my' }, {}, { backend, baseUrl: "/it's" });

      const config = code('src/app/traverser.config.ts');
      assertHas(config, `${feature}({ baseUrl: '/it\\'s'`, 'withHead()');
      assert.doesNotMatch(config, /addOn|Preview/);
      assertHas(code('src/app/page-view/page-view.ts'), '<my-link-list');
      assert.equal(exists('src/app/default-view/default-view.ts'), false);
      assert.equal(exists('src/app/preview/preview-bar.ts'), false);
    });
  }

  it('adds previews with --add-on', async () => {
    const { code } = await added({}, {}, { backend: 'wagtail', baseUrl: '/api', addOn: true });

    assertHas(code('src/app/traverser.config.ts'), 'addOn: true', 'withPreview()');
    assertHas(code('src/app/page-view/page-view.ts'), '<app-preview-bar />');
  });

  it('refuses options that do not fit together', async () => {
    await assert.rejects(added({}, {}, { backend: 'wordpress' }), /TRV927.*\/wp-json/);
    await assert.rejects(added({}, {}, { backend: 'plone', baseUrl: '/a', addOn: true }), /TRV928/);
    await assert.rejects(added({}, {}, { backend: 'drupal', baseUrl: '/a' }), /"wagtail"/);
  });

  it('finds a store and an HTTP client behind an alias and a path mapping', async () => {
    const { code } = await added(
      {},
      {
        'tsconfig.json':
          '{ "compilerOptions": { "module": "preserve", "paths": { "@shop/core": ["./libs/core.ts"] } } }',
        'libs/core.ts': `import { provideStore as store } from '@ngrx/store';
        import * as http from '@angular/common/http';
        export const core = [store({}), http.provideHttpClient()];`,
        [CONFIG]:
          "import { core } from '@shop/core';\nexport const appConfig = { providers: [core] };",
      },
    );
    assertHas(code(CONFIG), 'providers: [core, provideTraverser(...traverserFeatures)]');
  });

  it('is not misled by a spec or a comment', async () => {
    const { code } = await added(
      {},
      {
        'src/app/other.spec.ts': "import { provideStore } from '@ngrx/store';\nprovideStore();",
        [CONFIG]: '// provideStore()\nexport const appConfig = { providers: [] };',
      },
    );
    assertHas(code(CONFIG), '[provideStore(), ');
  });

  it('keeps a byte order mark and the line breaks, and extends imports that are no literal', async () => {
    const lines = [
      "\uFEFFimport { Component } from '@angular/core';",
      'const imports = [];',
      "@Component({ imports, template: '<h1>Café</h1>' })",
      'export class App {}',
    ];
    const { bytes } = await added({}, { 'src/app/app.ts': lines.join('\r\n') });
    const text = bytes('src/app/app.ts').toString();

    assertHas(
      text,
      '\uFEFFimport',
      "imports: [...imports, TraverserOutlet, TraverserDevtools], template: '<h1>Café</h1><traverser-outlet /><traverser-devtools />'",
    );
    assert.doesNotMatch(text, /[^\r]\n/);
  });

  describe('the devtools', () => {
    it('are left out with --no-devtools, and added alone by a later run', async () => {
      const { code, run } = await added({}, {}, { devtools: false });
      assert.doesNotMatch(
        code('src/app/app.ts') + code('src/app/app.html'),
        /traverser-?devtools/i,
      );

      const config = code(CONFIG);
      await run('ng-add');
      assert.match(code('src/app/app.html'), /<traverser-outlet \/> <traverser-devtools \/> $/);
      assertHas(code('src/app/app.spec.ts'), 'providers: [provideTraverserTesting()]');
      assert.equal(code(CONFIG), config);
    });

    it('stand beside a router outlet, and the root spec gets a store for them', async () => {
      const { code } = await added({ routing: true });

      assert.match(code('src/app/app.html'), /<router-outlet \/> <traverser-devtools \/> $/);
      assertHas(code('src/app/app.ts'), 'imports: [RouterOutlet, TraverserDevtools]');
      assertHas(code('src/app/app.spec.ts'), 'providers: [provideTraverserTesting()]');
    });

    it('are left to the user where the root template is missing', async () => {
      const root = `import { Component } from '@angular/core';
        @Component({ templateUrl: './gone.html' }) export class App {}`;
      const { log } = await added({}, { 'src/app/app.ts': root });
      assertHas(log.join('\n'), "Import TraverserDevtools from 'ngrx-traverser/devtools'");
    });
  });

  describe('NgRx', () => {
    it("has Angular's major version", async () => {
      const workspace = await added(
        {},
        { 'node_modules/@angular/core/package.json': '{ "version": "22.1.0" }' },
      );
      assert.deepEqual(ngrxOf(workspace), ['^22.0.0', '^22.0.0', '^22.0.0']);
    });

    it('has the range of the store that is there', async () => {
      const workspace = await newWorkspace();
      workspace.setDependencies({ '@ngrx/store': '21.0.1' });
      await workspace.run('ng-add');
      assert.deepEqual(ngrxOf(workspace), ['21.0.1', '21.0.1', '21.0.1']);
    });

    it('is not added to an Angular that is too old', async () => {
      const workspace = await newWorkspace();
      workspace.setDependencies({ '@angular/core': '^19.2.0' });
      await assert.rejects(workspace.run('ng-add'), /TRV921.*\^19\.2\.0.*ng update/);
    });
  });

  describe('with routes', () => {
    it('hands over what no route matches, and adds no second outlet', async () => {
      const { code } = await added({ routing: true });

      assertHas(code(ROUTES), "= [traversalRoute({ path: '**' })]", "from 'ngrx-traverser/router'");
      assertHas(code(CONFIG), 'provideTraverser(...traverserFeatures, withRouter())');
      assert.doesNotMatch(code('src/app/app.html'), /traverser-outlet/);
    });

    it('finds the routes of an NgModule', async () => {
      const { code } = await added({ routing: true, standalone: false }, {}, { route: '/cms/' });

      assertHas(code('src/app/app-routing-module.ts'), "traversalRoute({ path: 'cms' })");
      assertHas(code('src/app/app-module.ts'), 'withRouter()');
    });

    it('goes before a wildcard, which keeps its other URLs', async () => {
      const routes = `const last = [{ path: '', children: [{ path: '**', redirectTo: 'a' }] }];
        export const routes = [{ path: 'a' }, ...last] satisfies object[];`;
      const { code } = await added({ routing: true }, { [ROUTES]: routes });
      assertHas(code(ROUTES), "[{ path: 'a' }, traversalRoute({ path: 'content' }), ...last]");
    });

    it('refuses a path that is taken', async () => {
      const files = { [ROUTES]: "export const routes = [{ path: 'a' }];" };
      await assert.rejects(added({ routing: true }, files, { route: 'a' }), /TRV922.*"a".*--route/);
    });

    it('says what to add where the routes are computed', async () => {
      const { log } = await added(
        { routing: true },
        { [ROUTES]: 'export const routes = build();' },
      );
      assertHas(log.join('\n'), "Add traversalRoute({ path: '**' }) to it, and withRouter()");
    });
  });

  it('asks which of several applications is meant, and touches only that one', async () => {
    const { addApplication, run, code } = await newWorkspace();
    await addApplication('admin');
    await assert.rejects(run('ng-add'), /TRV920.*--project.*shop, admin/);

    await run('ng-add', { project: 'admin' });
    assertHas(code(`projects/admin/${CONFIG}`), 'provideTraverser(');
    assert.doesNotMatch(code(CONFIG), /provideTraverser/);
  });
});
