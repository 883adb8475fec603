import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { listed, migrated, STATE } from './migration.mjs';
import { assertHas } from './workspace.mjs';

const OLDER = `import { inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { TraverserSelectors } from '${STATE}';
import { Resolver, Target, Traverser } from 'angular-traversal';
import { firstValueFrom, Observable } from 'rxjs';

export class View {
  text = '';
  pages = inject(Traverser);
  target: Observable<Target> = inject(Store).select(TraverserSelectors.getTarget);
  empty: Target = { component: null, context: {}, contextPath: '', prefixedContextPath: '', path: '', prefixedPath: '', view: 'view' };

  constructor(private resolver: Resolver, store: Store) {
    this.pages.getQueryParams().subscribe((params) => (this.text = params['text']));
    store.select(TraverserSelectors.getTarget).subscribe((target) => target.query?.get('text'));
    resolver.resolve('/a', 'view').subscribe();
    void firstValueFrom(inject(Resolver).resolve('/a', 'view'));
  }

  load(): Observable<unknown> {
    return this.resolver.resolve('/a', 'view');
  }
}`;

/** Compiles the text against the library's sources, and gives the line of each error. */
function linesWithErrors(text) {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const path = `${root}migrated.ts`;
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? text : ts.sys.readFile(name));
  const program = ts.createProgram([path], { ...options, baseUrl: root }, host);
  const file = program.getSourceFile(path);
  return program
    .getSemanticDiagnostics(file)
    .map(({ start }) => text.split('\n')[file.getLineAndCharacterOfPosition(start).line]);
}

describe('migrate, where types have changed', () => {
  it('rewrites what no longer compiles, once', async () => {
    const importsAlone = OLDER.replace(STATE, 'ngrx-traverser').replace(
      'angular-traversal',
      'ngrx-traverser',
    );
    assert.equal(new Set(linesWithErrors(importsAlone)).size, 6);

    const workspace = await migrated({ 'a.ts': OLDER });
    const result = workspace.read('a.ts');
    assert.deepEqual(linesWithErrors(result), []);
    assertHas(result, "    resolver.resolve('/a', 'view').subscribe();");
    await workspace.run('migrate');
    assert.equal(workspace.read('a.ts'), result);
  });

  it('reaches a file that has the Traverser from another, and leaves other services alone', async () => {
    const { read } = await migrated({
      'a.ts': "import 'angular-traversal';",
      'b.ts': 'services.traverser.getQueryParams(); route.getQueryParams();',
    });
    assert.equal(
      read('b.ts'),
      'services.traverser.getQueryParams<string>(); route.getQueryParams();',
    );
  });

  it('lists what it cannot rewrite', async () => {
    const workspace = await migrated({
      'a.ts': [
        `import { Resolver, TraverserSelectors } from '${STATE}';`,
        "const copy = (resolver: Resolver, from: string) => resolver.resolve(from, 'view');",
        'store.overrideSelector(TraverserSelectors.getTarget, target);',
        "action.payload.query?.get('a');",
        'this.target.context = {};',
      ].join('\n'),
    });
    assert.deepEqual(listed(workspace, 'The abstract Resolver'), ['a.ts:2']);
    assert.deepEqual(listed(workspace, 'In the store and'), ['a.ts:3', 'a.ts:4']);
    assert.deepEqual(listed(workspace, "A Target's fields"), ['a.ts:5']);
  });
});
