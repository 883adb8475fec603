import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Store } from '@ngrx/store';
import { MockStore, provideMockStore } from '@ngrx/store/testing';
import {
  Traverser,
  TraverserActions,
  TraverserContext,
  TraverserLink,
  TraverserSelectors,
} from 'ngrx-traverser';
import { firstValueFrom } from 'rxjs';

const { getContext, getContextPath, getTarget, isForbidden } = TraverserSelectors;

@Component({ imports: [TraverserLink], template: '<a traverseTo="/a">{{ context().title }}</a>' })
class Teaser {
  readonly traverser = inject(Traverser);
  readonly context = inject(Store).selectSignal(getContext);
}

describe('under provideMockStore', () => {
  let store: MockStore;
  beforeEach(() => {
    TestBed.configureTestingModule({ providers: [provideMockStore()] });
    store = TestBed.inject(MockStore);
  });
  afterEach(() => store.resetSelectors());

  it('a link has its href, and dispatches Traverse', () => {
    const dispatch = spyOn(store as Store, 'dispatch') as jasmine.Spy;
    store.overrideSelector(getContext, { title: 'Mocked' });
    const fixture = TestBed.createComponent(Teaser);
    fixture.detectChanges();
    const link: HTMLElement = fixture.nativeElement.querySelector('a');
    link.click();
    expect([link.textContent, link.getAttribute('href')]).toEqual(['Mocked', '/a']);
    expect(dispatch).toHaveBeenCalledOnceWith(new TraverserActions.Traverse('/a', {}));
  });

  it('an override reaches the selectors that build on it', async () => {
    store.overrideSelector(getContext, { isForbidden: true });
    store.refreshState();
    expect(await firstValueFrom(TraverserContext(store))).toEqual({ isForbidden: true });
    expect(store.selectSignal(isForbidden)()).toBeTrue();
    store.overrideSelector(getTarget, { ...store.selectSignal(getTarget)(), contextPath: '/x' });
    store.refreshState();
    expect(store.selectSignal(getContextPath)()).toBe('/x');
  });

  it('every selector can be overridden', () => {
    const selectors = Object.entries(TraverserSelectors)
      .filter(([name]) => /^[a-z]/.test(name))
      .map(([, each]) =>
        'setResult' in each ? each : (each as typeof TraverserSelectors.getStatus)('/a'),
      );
    for (const selector of selectors as (typeof getContext)[]) {
      store.overrideSelector(selector, 'mocked');
      store.refreshState();
      expect(
        store.selectSignal((root) => (selector as (...args: unknown[]) => unknown)(root, '/a'))(),
      ).toBe('mocked');
    }
  });
});
