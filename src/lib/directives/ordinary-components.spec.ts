/* eslint-disable @angular-eslint/prefer-inject -- Many applications are written so. */
import { AsyncPipe } from '@angular/common';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  inject,
  Injectable,
  Input,
  OnChanges,
  OnDestroy,
  OnInit,
  SimpleChanges,
  Type,
  ViewEncapsulation,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Store } from '@ngrx/store';
import {
  injectResource,
  Traverser,
  TraverserActions,
  TraverserOutlet,
  TraverserTile,
  TraverseTo,
  withMarker,
  withRecreatedViews,
  withResolver,
  withTiles,
} from 'ngrx-traverser';
import { finalize, of, Subject, Subscription, delay } from 'rxjs';
import { PageView, startApp } from '../../specs/harness';
import { labelled } from '../../specs/views';

const news = new Subject<string>();

@Component({ selector: 'spec-plain', template: '{{ text }}' })
class Plain implements OnDestroy {
  text = 'old';
  private readonly subscription: Subscription = news.subscribe((text) => (this.text = text));

  ngOnDestroy() {
    this.subscription.unsubscribe();
  }
}

@Component({
  selector: 'spec-around',
  imports: [TraverserOutlet],
  template: '<traverser-outlet />',
})
class AroundOutlet {}

@Component({ selector: 'spec-around-content', template: '<ng-content />' })
class AroundContent {}

@Component({
  selector: 'spec-both',
  imports: [TraverserOutlet, TraverserTile],
  template: '<main><traverser-outlet /></main><aside><traverser-tile name="side" /></aside>',
})
class Root {}

/** What zone.js does after any timer or event: it checks the application from the top. */
function checkFromTop(app: Awaited<ReturnType<typeof startApp>>) {
  app.fixture.componentRef.injector.get(ChangeDetectorRef).markForCheck();
  return app.settle();
}

describe('a component with default change detection', () => {
  const wrappers: Record<string, Type<unknown> | undefined> = {
    'on its own': undefined,
    'in a wrapper with an outlet': AroundOutlet,
    'in a wrapper with ng-content': AroundContent,
  };
  for (const [where, wrapper] of Object.entries(wrappers)) {
    it(`shows a field that a subscription sets, as a view and as a tile, ${where}`, async () => {
      const app = await startApp({
        root: Root,
        views: [{ for: '*', component: Plain, wrapper }],
        features: [withTiles([{ name: 'side', for: '*', component: Plain, wrapper }])],
      });
      news.next('new');
      await checkFromTop(app);
      expect([app.text('main'), app.text('aside'), app.errors]).toEqual(['new', 'new', []]);
    });
  }

  it('does so as an error view too', async () => {
    const app = await startApp();
    app.traverser.addErrorView('*', Plain);
    await app.go('/missing');
    news.next('new');
    await checkFromTop(app);
    expect(app.text()).toBe('new');
  });

  it('does not make an OnPush view pay for it', async () => {
    const check = jasmine.createSpy();
    @Component({
      selector: 'spec-calm',
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: '{{ check() }}',
    })
    class Calm {
      readonly check = check;
    }
    const app = await startApp({ views: [{ for: '*', component: Calm }] });
    check.calls.reset();
    await checkFromTop(app);
    expect(check).not.toHaveBeenCalled();
  });
});

describe('a view in another style', () => {
  it('gets its context through @Input and ngOnChanges, in a shadow root', async () => {
    const seen: unknown[] = [];
    @Component({
      selector: 'spec-decorated',
      encapsulation: ViewEncapsulation.ShadowDom,
      template: '{{ context.title }}',
    })
    class Decorated implements OnChanges {
      @Input() context = { title: '' };

      ngOnChanges({ context }: SimpleChanges) {
        seen.push([context.previousValue?.title, context.currentValue.title]);
      }
    }
    const app = await startApp({ views: [{ for: '*', component: Decorated }] });
    await app.dispatch(
      new TraverserActions.UpdateTraverserResource({ path: '.', changes: { title: 'New' } }),
    );
    expect(app.element.querySelector('spec-decorated')?.shadowRoot?.textContent).toBe('New');
    expect(seen).toEqual([
      [undefined, 'Home'],
      ['Home', 'New'],
    ]);
  });

  it("shows for a Marker that gives ''", async () => {
    const app = await startApp({ views: [], features: [withMarker(() => '')] });
    app.traverser.addView('view', '*', labelled('any'));
    app.traverser.addView('view', '', labelled('home'));
    await app.settle();
    expect(app.text()).toBe('home');
  });
});

describe('a loading flag that the root component shows', () => {
  @Injectable({ providedIn: 'root' })
  class Api {
    open = 0;
    readonly ends = new Subject<void>();

    get() {
      this.open++;
      return of({ title: 'T' }).pipe(
        delay(0),
        finalize(() => (this.open--, this.ends.next())),
      );
    }
  }

  @Component({
    selector: 'spec-flagged',
    imports: [TraverserOutlet],
    template: '{{ api.open }} <traverser-outlet />',
  })
  class Flagged {
    constructor(
      readonly api: Api,
      detector: ChangeDetectorRef,
    ) {
      // Without zone.js, nothing else notices the end of a request.
      api.ends.subscribe(() => detector.markForCheck());
    }
  }

  @Component({ selector: 'spec-in-constructor', template: '' })
  class InConstructor {
    constructor(api: Api) {
      api.get().subscribe();
    }
  }

  @Component({ selector: 'spec-in-init', template: '' })
  class InInit implements OnInit {
    constructor(private api: Api) {}
    ngOnInit() {
      this.api.get().subscribe();
    }
  }

  @Component({ selector: 'spec-in-reader', imports: [AsyncPipe], template: '{{ other$ | async }}' })
  class InReaders {
    readonly other$ = TraverseTo(inject(Store), '/other');
    readonly more = injectResource('/more');
  }

  for (const component of [InConstructor, InInit, InReaders]) {
    it(`is not changed in the midst of change detection by ${component.name}`, async () => {
      const app = await startApp({
        root: Flagged,
        views: [{ for: '*', component }],
        features: [withResolver(() => inject(Api).get())],
      });
      while (TestBed.inject(Api).open) await checkFromTop(app);
      await checkFromTop(app);
      expect([app.text()?.[0], app.errors]).toEqual(['0', []]);
    });
  }
});

describe('withRecreatedViews', () => {
  @Component({ selector: 'spec-add', template: 'Add {{ type }}' })
  class AddForm implements OnInit {
    type = '';
    constructor(private traverser: Traverser) {}
    ngOnInit() {
      this.traverser.getQueryParams<string>().subscribe((query) => (this.type = query['type']));
    }
  }

  it('gives a view that reads the query once the new query', async () => {
    const views = [{ name: 'add', for: '*', component: AddForm }];
    const app = await startApp({ url: '/a/@@add', views, features: [withRecreatedViews()] });
    await app.go('/a/@@add?type=X');
    expect(app.text()).toBe('Add X');
  });

  it('makes new views and tiles for the address on show, but not for an update', async () => {
    const [view, tile] = [labelled('view'), labelled('tile')];
    const app = await startApp({
      root: Root,
      views: [{ for: '*', component: view, wrapper: AroundOutlet }],
      features: [withRecreatedViews(), withTiles([{ name: 'side', for: '*', component: tile }])],
    });
    const wrapper = app.element.querySelector('spec-around');
    await app.go('/');
    await app.dispatch(new TraverserActions.CleanTraverserResources(['/']));
    expect([view.created, view.alive, tile.created, tile.alive]).toEqual([2, 1, 2, 1]);
    expect(app.element.querySelector('spec-around')).toBe(wrapper);
  });

  it('asks the view before a new query takes it away', async () => {
    const views = [{ for: '*', component: PageView, canLeave: () => false }];
    const app = await startApp({ views, features: [withRecreatedViews()] });
    expect(await app.go('?page=2')).toEqual({ status: 'cancelled' });
  });
});
