import { LocationStrategy } from '@angular/common';
import { ApplicationRef, Component, NgZone, Type } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { Traverser, TraverserOutlet, ɵfailure } from 'ngrx-traverser';
import { TraverserPage } from 'ngrx-traverser/extend';
import { TestingBackend } from './testing-backend';

@Component({
  selector: 'traverser-harness',
  imports: [TraverserOutlet],
  template: '<traverser-outlet />',
})
class HarnessRoot {}

// Taken before a test can fake the clock.
const realTimeout = setTimeout;

/**
 * Opens the application under test at an address, navigates, and gives what is on show.
 *
 * @example
 * const harness = await TraverserHarness.create('/news');
 * expect(harness.text('h1')).toBe('News');
 */
export class TraverserHarness {
  /** The backend, to change and to ask. Before there is a harness, `TestBed.inject` gives it. */
  readonly backend: TestingBackend = injectBackend();
  /** The root component's fixture. */
  readonly fixture: ComponentFixture<unknown>;
  /** The root component's element. */
  readonly element: HTMLElement;

  private readonly location = TestBed.inject(LocationStrategy);
  private readonly application = TestBed.inject(ApplicationRef);

  /**
   * Renders a root component as if the browser had been opened at a URL, and waits for the page.
   *
   * @param root a component with an outlet and any tiles; by default a bare outlet
   */
  static async create(url = '/', root: Type<unknown> = HarnessRoot): Promise<TraverserHarness> {
    const harness = new TraverserHarness(url, root);
    await harness.settle();
    return harness;
  }

  private constructor(url: string, root: Type<unknown>) {
    this.location.replaceState(null, '', url, '');
    this.fixture = TestBed.createComponent(root);
    this.element = this.fixture.nativeElement;
    this.fixture.autoDetectChanges();
  }

  /** The browser's URL, without its origin. */
  get url(): string {
    return this.location.path(true);
  }

  /** Navigates, waits, and gives the view on show. Given a component, it throws if that is another. */
  async navigate<T = unknown>(address: string, expected?: Type<T>): Promise<T> {
    void TestBed.inject(Traverser).traverse(address);
    await this.settle();
    return this.view(expected);
  }

  /** Presses the browser's Back button, and waits. */
  back(): Promise<void> {
    this.location.back();
    return this.settle();
  }

  /** Clicks the first element that matches a CSS selector, and waits. */
  click(selector: string): Promise<void> {
    this.find(selector).click();
    return this.settle();
  }

  /** The instance of the page's view or error view. Given a component, it throws if that is another. */
  view<T = unknown>(expected?: Type<T>): T {
    const { error, target } = TestBed.inject(TraverserPage);
    const { component } = target;
    const shown = this.fixture.debugElement
      .query(({ providerTokens }) => providerTokens.includes(TraverserOutlet))
      ?.query(({ providerTokens }) => providerTokens.includes(component));
    if (component && shown && component === (expected ?? component)) return shown.componentInstance;

    const instead = shown ? `${target.path} shows ${component?.name}` : 'no outlet shows a page';
    const reason = error ? ` (${error.kind}: ${error.message})` : '';
    throw ɵfailure(
      902,
      `Expected ${expected?.name ?? 'a view'}, but ${instead}${reason}. ` +
        'Check the resources, the marker and the views.',
    );
  }

  /** The text on show, or that of the first match of a CSS selector, with white space collapsed. */
  text(selector?: string): string {
    const { textContent } = selector ? this.find(selector) : this.element;
    return (textContent ?? '').replace(/\s+/g, ' ').trim();
  }

  /** Waits until the application is stable and rendered, or all open requests are held. */
  async settle(): Promise<void> {
    // Rendering may start a request, and a move in the history takes a task: one calm turn is no proof.
    for (let calmTurns = 0; calmTurns < 2;) {
      await new Promise((resolve) => realTimeout(resolve));
      if (this.application.destroyed) return;
      const isCalm = this.fixture.isStable() || this.backend.isWaitingForTest;
      calmTurns = isCalm ? calmTurns + 1 : 0;
      // Outside the zone, an effect that enters it would start a second tick within this one.
      TestBed.inject(NgZone).run(() => TestBed.tick());
    }
  }

  private find(selector: string): HTMLElement {
    const found = this.element.querySelector<HTMLElement>(selector);
    if (found) return found;
    throw ɵfailure(903, `Nothing matches "${selector}". The page says: "${this.text()}".`);
  }
}

function injectBackend(): TestingBackend {
  const backend = TestBed.inject(TestingBackend, null);
  if (backend) return backend;
  throw ɵfailure(
    901,
    "There is no testing backend. Add provideTraverserTesting() to the test's providers.",
  );
}
