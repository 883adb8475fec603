import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { listed, migrated, STATE } from './migration.mjs';
import { assertHas } from './workspace.mjs';

/** Migrates a file of these lines, and expects the report to list just those that end in `// !`. */
async function assertMarked(advice, path, lines) {
  const imports = `import { TraverserActions, TraverserSelectors, deepMerge as merge } from '${STATE}';`;
  const all = path.endsWith('.ts') ? [imports, ...lines] : lines;
  const workspace = await migrated({ [path]: all.join('\n') });
  const marked = workspace
    .read(path)
    .split('\n')
    .flatMap((line, index) => (line.endsWith('// !') ? [`${path}:${index + 1}`] : []));
  assert.deepEqual(listed(workspace, advice), marked);
}

describe('migrate', () => {
  it('rewrites each kind of import, and no other text', async () => {
    const lines = (a, b, deep) => [
      `import * as all from "${a}";`,
      `import type { Target } from '${deep}';`,
      `export { TraverserActions } from '${b}';`,
      `type T = import('${a}').Target;`,
      `const lazy = () => import('${b}');`,
      `vi.mock('${a}');`,
      "import 'angular-traversal-extras'; // from 'angular-traversal'",
      "console.log('angular-traversal');",
    ];
    const text = lines('angular-traversal', STATE, 'angular-traversal/lib/interfaces').join('\n');
    const { read } = await migrated({ 'libs/a.ts': text, 'dist/a.ts': text });

    assert.deepEqual(read('libs/a.ts').split('\n'), lines(...Array(3).fill('ngrx-traverser')));
    assert.equal(read('dist/a.ts'), text);
  });

  it('merges the imports of the two packages, and loses no comment', async () => {
    const both = (end) =>
      `import { Traverser } from 'angular-traversal';\nimport { reducer as r, deepMerge } from '${STATE}';${end}\nuse();`;
    const { read } = await migrated({ 'a.ts': both(''), 'b.ts': both(' // why') });

    assert.equal(
      read('a.ts'),
      "import { Traverser, reducer as r, deepMerge } from 'ngrx-traverser';\nuse();",
    );
    assertHas(read('b.ts'), "deepMerge } from 'ngrx-traverser'; // why");
  });

  it("swaps the dependencies, a library's too, and installs once", async () => {
    const library = 'projects/ui/package.json';
    const { dependencies, read, tasks } = await migrated({
      [library]: '{ "peerDependencies": { "angular-traversal": "^1.9.0" } }',
    });

    assert.deepEqual(
      Object.entries(dependencies()).filter(([name]) => /ngrx|travers/.test(name)),
      [
        ['@ngrx/effects', '^21.0.0'],
        ['@ngrx/entity', '^21.0.0'],
        ['@ngrx/store', '^21.0.0'],
        ['ngrx-traverser', dependencies()['ngrx-traverser']],
      ],
    );
    assert.deepEqual(Object.keys(JSON.parse(read(library)).peerDependencies), ['ngrx-traverser']);
    assert.deepEqual(tasks(), ['node-package']);
  });

  it('gives a store to an application without one, and changes nothing the second time', async () => {
    const path = 'src/app/app-module.ts';
    const workspace = await migrated({
      [path]: [
        "import { NgModule } from '@angular/core';",
        "import { TraversalModule } from 'angular-traversal';",
        '@NgModule({ imports: [TraversalModule], providers: [] })',
        'export class AppModule {}',
      ].join('\n'),
    });
    assertHas(
      workspace.code(path),
      'providers: [ provideStore({}, {',
      'strictStateImmutability: false, strictActionImmutability: false,',
    );
    assert.deepEqual(listed(workspace, "NgRx's immutability checks are off"), [`${path}:5`]);
    assert.deepEqual(listed(workspace, 'The NgRx store'), [`${path}:5`]);
    assert.match(workspace.read(path).split('\n')[4], /provideStore\(/);

    const before = workspace.snapshot();
    await workspace.run('migrate');
    assert.deepEqual(workspace.snapshot(), before);
    assert.deepEqual(workspace.tasks(), []);
  });

  it('refuses to damage a file that is not UTF-8', async () => {
    const latin = Buffer.from("import 'angular-traversal'; // café", 'latin1');
    await assert.rejects(migrated({ 'a.ts': latin }), /TRV926.*a\.ts/);
  });

  describe('lists', () => {
    it('nothing where nothing differs', async () => {
      assertHas((await migrated()).log.join('\n'), 'Found no place');
    });

    it('Traverse', () =>
      assertMarked('Traverse navigates', 'a.ts', [
        "store.dispatch(new TraverserActions.Traverse('/a')); // !",
        "store.dispatch(new TraverserActions.TraverseAndNavigate('/a'));",
        'ofType(TraverserActions.Types.Traverse); // !',
        "store.dispatch({ type: '[Traversal] Traverse' }); // !",
        '// new TraverserActions.Traverse(path)',
      ]));

    it('updates', () =>
      assertMarked('An update', 'a.ts', [
        'new TraverserActions.UpdateTraverserResource({ path, changes }); // !',
        'new TraverserActions.AddOrUpdateTraverserResources(list); // !',
        'merge(a, b); // !',
        'lodash.merge(a, b);',
      ]));

    it("reads of the state's shape", () =>
      assertMarked("The state's shape", 'a.ts', [
        'store.select(TraverserSelectors.traversalSelector); // !',
        'store.select((state) => state.traversal.collection); // !',
        "createFeatureSelector('traversal'); // !",
        'context.isPending; // !',
        "context['_lastUpdate']; // !",
        'this.traversal.traverse(path);',
        'store.select(TraverserSelectors.getContext);',
      ]));

    it('bare names in code', () =>
      assertMarked('A bare name', 'a.ts', [
        "traverser.traverse('news'); // !",
        'traverser.loadTile("side", `news/${id}`); // !',
        "TraverserSelectors.TraverseTo(store, 'users/' + id); // !",
        "new TraverserActions.ResolveMany([{ path: 'news', object }]); // !",
        "this.traverser.resolve('news'); // !",
        'const template = \'<a traverseTo="news">\'; // !',
        ...['/a', './a', '..', '@@edit', '?a=1', '#top', 'https://a.test/b', '${base}/a'].map(
          (address) => `traverser.traverse(\`${address}\`);`,
        ),
        "traverser.loadTile('side', path + 'news');",
        "Promise.resolve('news');",
      ]));

    it('bare names in templates', () =>
      assertMarked('A bare name', 'a.html', [
        '<a traverseTo="news/{{ id }}"> // !',
        '<a [traverseTo]="\'news/\' + id"> // !',
        '<a traverseTo="/news">',
        '<a traverseTo="{{ path }}">',
        '<a [traverseTo]="news">',
      ]));

    it('semicolons', () =>
      assertMarked('";"', 'a.ts', [
        "traverser.traverse('/a;page=2'); // !",
        "traverser.traverse('/a?b=1;2');",
      ]));

    it('tests for an empty path', () =>
      assertMarked('The path of the root', 'a.ts', [
        "target.path === ''; // !",
        "'' != parentPath; // !",
        '!target.contextPath; // !',
        "!target.contextPath.startsWith('/a');",
        "title === '';",
        'if (target.contextPath) load(); // !',
        'if (isOpen && this.traverser.target.getValue().contextPath) load(); // !',
        'targets.pipe(filter((target) => target.contextPath)); // !',
        "const base = target.contextPath || '/'; // !",
        'target.contextPath ? load() : wait(); // !',
        "http.get(target.contextPath + '/@workflow'); // !",
        'http.get(`${target.contextPath}/@workflow`); // !',
        "target.contextPath === '/';",
        "load(target.contextPath, target.contextPath + '?a');",
        'interface Row { contextPath?: string }',
      ]));

    it('tests for an empty path in templates', () =>
      assertMarked('The path of the root', 'a.html', [
        '<p *ngIf="(target | async)?.contextPath"> // !',
        '@if (target.contextPath) { // !',
        '<a href="{{contextPath}}/file"> // !',
        '<a href="{{ contextPath }}/file"> // !',
        '<p>{{ target.contextPath }}</p>',
      ]));

    it('trailing slashes', () =>
      assertMarked('A trailing slash', 'a.ts', [
        "traverser.traverse('/dir/'); // !",
        'traverser.traverse(`/${name}/?page=2`); // !',
        "class A { resolve(path) { return path.endsWith('/') ? list(path) : read(path); } } // !",
        "traverser.traverse('/'); traverser.traverse('../'); traverser.traverse('/dir/' + name);",
        `const template = '<a [traverseTo]="\`/dir/\` + name">';`,
        "url.endsWith('/');",
      ]));

    it('bare views', () =>
      assertMarked('A bare "@@view"', 'a.html', [
        '<a traverseTo="@@login"> // !',
        '<a traverseTo="@@add?type=Page">',
        '<a traverseTo="./@@login">',
      ]));

    it('BasicHttpResolver', () =>
      assertMarked('BasicHttpResolver sends', 'a.ts', [
        "import { BasicHttpResolver, Resolver } from 'angular-traversal';",
        'const provider = { provide: Resolver, useClass: BasicHttpResolver }; // !',
      ]));

    it('calls of resolve, under any name for the Traverser', () =>
      assertMarked('Traverser.resolve fails', 'a.ts', [
        "import { Traverser } from 'angular-traversal';",
        "function load(pages: Traverser) { return pages.resolve('/a'); } // !",
        'this.services.traverser',
        "  .resolve('/a'); // !",
        "inject(Traverser).resolve('/a'); // !",
        "Promise.resolve('/a');",
      ]));

    it('listeners for Resolve', () =>
      assertMarked('TraverseTo, ', 'a.ts', [
        'ofType(TraverserActions.Types.Resolve); // !',
        "ofType('[Traversal] Resolve'); // !",
        'ofType(TraverserActions.Types.ResolveContext);',
        'new TraverserActions.Resolve({ path, object });',
      ]));

    it('code that counts on a later target', () =>
      assertMarked('target can emit', 'a.ts', [
        "function a() { traverser.traverse('/a'); this.isLoading = true; } // !",
        "function b() { traverser.traverse('/a'); traverser.target.pipe(skip(1)); } // !",
        "function c() { this.isLoading = true; traverser.traverse('/a'); return; }",
      ]));

    it('outlets and tiles, and their styles', async () => {
      await assertMarked('A view is inside', 'a.html', [
        '<traverser-outlet></traverser-outlet> // !',
        '<traverser-tile name="side" /> // !',
        '<main>',
      ]);
      await assertMarked('A view is inside', 'a.scss', [
        'traverser-outlet + * { flex: 1 } // !',
        '.traverser-outlet, traverser-outlet-frame { flex: 1 }',
      ]);
    });

    it('changes to a context', () =>
      assertMarked('This changes a context', 'a.ts', [
        'this.context.items.sort(byTitle); // !',
        "target.context['items']?.reverse(); // !",
        '(context as Page).title += 1; // !',
        'delete context.id; // !',
        'Object.assign(target.context, changes); // !',
        'this.context = target.context;',
        '[...context.items].sort(); context.items.slice().sort(); Object.assign({}, context);',
      ]));

    it('mocks that the library goes round', () =>
      assertMarked('The directives and Traverser', 'a.ts', [
        "import { TraversalModule, Traverser } from 'angular-traversal';",
        "import { provideMockStore } from '@ngrx/store/testing';",
        'use({ provide: Traverser, useValue: {} }); // !',
        'provideMockStore(); // !',
        "spyOn(traverser, 'traverse'); // !",
        "spyOn(traverser, 'resolve');",
      ]));

    it("the older Traverser's inner workings", () =>
      assertMarked('This used the inner', 'a.ts', [
        "import { Traverser, TraverserLink } from 'angular-traversal';",
        'class Link extends TraverserLink {} // !',
        'traverser.echo.next(true); // !',
        "traverser._resolve('/a'); // !",
        'traverser.beforeTraverse.observers.length; // !',
        'new Traverser(location, resolver); // !',
        'class Mine extends Traverser {} // !',
        'traverser.beforeTraverse.subscribe(ask); shell.echo(); traverser.getEmptyTarget();',
      ]));

    it('names that are gone', () =>
      assertMarked('ngrx-traverser has no export', 'a.ts', [
        "export { Traverser } from 'angular-traversal';",
        "export { PrivateThing } from 'angular-traversal/lib/private'; // !",
      ]));
  });
});
