/* eslint-disable @angular-eslint/prefer-inject, @ngrx/no-typed-global-store -- Applications of the older packages are written so. */
import { ErrorHandler, Inject, Injectable, InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Actions, ofType } from '@ngrx/effects';
import { select, Store } from '@ngrx/store';
import {
  LazyView,
  Marker,
  Normalizer,
  Resolver,
  StateFirst,
  StateResolver,
  Traverser,
  TraverserActions,
  TraverserSelectors,
  TraverserState,
} from 'ngrx-traverser';
import { firstValueFrom, map, Observable, of } from 'rxjs';
import { PageView, startApp } from '../specs/harness';
import { moduleOf } from '../specs/views';

const BASE = new InjectionToken<string>('BASE', { factory: () => 'https://cms.test' });

@Injectable()
class CmsNormalizer extends Normalizer {
  constructor(@Inject(BASE) private base: string) {
    super();
  }
  override normalize(path: string): string {
    return path.replace(this.base, '');
  }
}

@Injectable()
class CmsResolver extends Resolver implements StateFirst {
  readonly asked: string[] = [];
  constructor(public store: Store<TraverserState>) {
    super();
  }
  @StateResolver({ maxAge: 60_000 })
  resolve(path: string): Observable<object> {
    this.asked.push(path);
    return of({ '@type': 'Page', title: path });
  }
}

class CmsMarker extends Marker {
  mark(context: Record<string, string>): string[] {
    return ['Special', context['@type']];
  }
}

describe('an application of the older packages', () => {
  const providers = [
    { provide: Normalizer, useClass: CmsNormalizer },
    { provide: Resolver, useClass: CmsResolver },
    { provide: Marker, useClass: CmsMarker },
  ];

  it('keeps its Resolver, Normalizer, Marker and lazy NgModule', async () => {
    const app = await startApp({ providers });
    const loader: LazyView = () =>
      Promise.resolve(moduleOf([{ name: 'admin', components: { Page: PageView } }]));
    app.traverser.addLazyView('admin', 'Page', loader);
    await app.go('https://cms.test/a/@@admin');
    expect(app.text()).toBe('Page /a');
    await app.go('https://cms.test');
    expect([app.text(), (TestBed.inject(Resolver) as CmsResolver).asked]).toEqual([
      'Page /',
      ['/', '/a'],
    ]);
  });

  it('keeps its effects and its selectors with props', async () => {
    const app = await startApp({ providers, url: '/a' });
    const store: Store<TraverserState> = app.store;
    const actions: Actions<TraverserActions.Actions> = TestBed.inject(Actions);
    const shown = firstValueFrom(
      actions.pipe(
        ofType(TraverserActions.Types.ResolveContext),
        map(({ payload }) => payload.contextPath),
      ),
    );
    await app.go('b');
    const ancestors = store.pipe(select(TraverserSelectors.getAncestors, await shown));
    expect((await firstValueFrom(ancestors)).map(({ title }) => title)).toEqual(['/a', '/a/b']);
  });

  it('hears and starts navigations through traverseTo, and their verdicts through canTraverse', async () => {
    const app = await startApp({ url: '/a' });
    const heard: unknown[] = [];
    app.traverser.traverseTo.subscribe((request) => heard.push(request));
    app.traverser.canTraverse.subscribe((agrees) => heard.push(agrees));
    await app.go('b');
    app.traverser.beforeTraverse.subscribe(([answer, path]) => answer.next(path !== '/a/c'));
    for (const path of ['/a/c', '/x']) app.traverser.traverseTo.next({ path, navigate: false });
    await app.settle();
    expect([app.text(), app.location.url]).toEqual(['Page X', '/a/b']);
    expect(heard).toEqual(
      jasmine.arrayWithExactContents([
        { path: '/a/b', navigate: true },
        { path: '/a/c', navigate: false },
        { path: '/x', navigate: false },
        true,
        false,
        true,
      ]),
    );
  });

  it('gets an empty target that it may fill in', async () => {
    const { traverser } = await startApp();
    const target = traverser.getEmptyTarget();
    target.context.title = 'Mine';
    expect([
      target.path,
      target.view,
      target.query.keys(),
      traverser.getEmptyTarget().context,
    ]).toEqual(['', 'view', [], {}]);
  });

  it('may have an ErrorHandler that injects the Traverser', async () => {
    @Injectable()
    class GoesHome implements ErrorHandler {
      constructor(private traverser: Traverser) {}
      handleError() {
        void this.traverser.traverse('/');
      }
    }
    const app = await startApp({
      url: '/a',
      resources: { '/x': new Error('broken') },
      providers: [{ provide: ErrorHandler, useClass: GoesHome }],
    });
    await app.go('/x');
    expect([app.text(), app.location.url]).toEqual(['Folder Home', '/']);
  });

  it('may have an ErrorHandler that throws again', async () => {
    const log = spyOn(console, 'error');
    const handleError = (error: unknown) => {
      throw error;
    };
    const app = await startApp({
      providers: [{ provide: ErrorHandler, useValue: { handleError } }],
    });
    await app.dispatch(new TraverserActions.LoadResource('/caf%E9'));
    await app.dispatch(new TraverserActions.LoadResource('/x'));
    expect([app.backend.requested, log.calls.count()]).toEqual([['/', '/x'], 1]);
  });

  it('cannot write to the empty context, which every application on a server shares', async () => {
    const app = await startApp({ isManual: true });
    expect(() => (app.traverser.target.value.context.user = 'n')).toThrowError(TypeError);
  });
});

describe('@StateResolver as a standard decorator', () => {
  it('is given the method, and declares the same policy', async () => {
    const resolve = jasmine.createSpy().and.callFake(() => of({ type: 'Page' }));
    StateResolver()(resolve, { kind: 'method', name: 'resolve' });
    const app = await startApp({ providers: [{ provide: Resolver, useValue: { resolve } }] });
    await app.go('/x');
    await app.go('/');
    expect(resolve).toHaveBeenCalledTimes(2);
  });
});
