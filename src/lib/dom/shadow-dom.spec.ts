import { Component, ViewEncapsulation } from '@angular/core';
import {
  injectContext,
  TraversalModule,
  TraverserContentLinks,
  TraverserFeature,
  withAnnouncements,
  withPrefetch,
  withScrolling,
} from 'ngrx-traverser';
import { focusedElement, queryDeep } from './shadow-dom';
import { isLeftToBrowser } from '../../specs/browser';
import { startApp } from '../../specs/harness';
import { until } from '../../specs/real-history';

@Component({
  selector: 'spec-inner',
  encapsulation: ViewEncapsulation.ShadowDom,
  styles: ':host { display: block }',
  template: `
    <p id="deep" style="margin: 0">Text</p>
    <a id="plain" href="c">Plain</a>
    <svg>
      <a id="drawn" href="c"><rect width="9" height="9" /></a>
      <a id="old" xlink:href="c"><rect width="9" height="9" /></a>
    </svg>
  `,
})
class Inner {}

@Component({
  selector: 'spec-shadowed',
  imports: [Inner, TraversalModule, TraverserContentLinks],
  encapsulation: ViewEncapsulation.ShadowDom,
  styles: 'div { height: 2000px }',
  template: `
    <h1>{{ context().title }}</h1>
    <input id="field" />
    <a id="link" traverseTo="/x">Link</a>
    <div></div>
    <p id="part">Part</p>
    <a name="named" style="display: block">Named</a>
    <svg>
      <rect id="shape" width="9" height="9" />
      <a id="svg-link" traverseTo="/x"><rect width="9" height="9" /></a>
      <g id="svg-button" traverseTo="/x"><rect width="9" height="9" /></g>
    </svg>
    <details traverseLinks>
      <summary>More</summary>
      <spec-inner />
    </details>
    <div></div>
  `,
})
class Shadowed {
  readonly context = injectContext();
}

@Component({
  selector: 'spec-shadowed-root',
  imports: [TraversalModule],
  encapsulation: ViewEncapsulation.ShadowDom,
  template: '<traverser-outlet />',
})
class Root {}

const start = (...features: TraverserFeature[]) =>
  startApp({ url: '/a/b', root: Root, views: [{ for: '*', component: Shadowed }], features });

const find = (selector: string) => queryDeep(document, selector) as HTMLElement;

describe('in shadow DOM and SVG', () => {
  beforeEach(() => scrollTo(0, 0));

  for (const [selector, end] of [
    ['#link', '/x'],
    ['#svg-link rect', '/x'],
    ['#svg-button rect', '/x'],
    ['#plain', '/a/c'],
    ['#drawn rect', '/a/c'],
    ['#old rect', '/a/c'],
  ]) {
    it(`a click on ${selector} navigates`, async () => {
      const app = await start();
      expect([isLeftToBrowser(find(selector)), app.location.url]).toEqual([false, end]);
    });
  }

  for (const type of ['pointerover', 'focusin']) {
    /** Enters a shadow tree at one element, and moves to another, which the document does not see. */
    const moveWithin = (from: string, to: string) => {
      const init = { bubbles: true, composed: true };
      find(from).dispatchEvent(new MouseEvent(type, init));
      find(to).dispatchEvent(new MouseEvent(type, { ...init, relatedTarget: find(from) }));
    };

    it(`${type} corrects the href of a plain anchor`, async () => {
      await start();
      moveWithin('#deep', '#plain');
      expect(find('#plain').getAttribute('href')).toBe('/a/c');
    });

    it(`${type} prefetches`, async () => {
      const app = await start(withPrefetch({ delay: 0 }));
      moveWithin('#field', '#link');
      await until(() => app.backend.requested.length > 1);
      expect(app.backend.requested).toEqual(['/a/b', '/x']);
    });
  }

  for (const name of ['part', 'named', 'shape', 'deep']) {
    it(`#${name} is scrolled to, and gets the focus`, async () => {
      const app = await start(withScrolling(), withAnnouncements());
      await app.go(`/x#${name}`);
      const element = find(`#${name}, [name=${name}]`);
      expect(element.getBoundingClientRect().top).toBeCloseTo(0, -0.5);
      expect(element.checkVisibility()).toBeTrue();
      expect(focusedElement(document)).toBe(element);
    });
  }

  it('a new view gets the focus, and its heading is read out', async () => {
    const app = await start(withAnnouncements());
    await app.go('/x');
    expect(focusedElement(document)).toBe(find('spec-shadowed'));
    await until(() => find('traverser-announcer').textContent);
    expect(find('traverser-announcer').textContent).toBe('X');
  });

  it('a field keeps the focus through a new query', async () => {
    const app = await start(withAnnouncements());
    find('#field').focus();
    await app.go('?q=1');
    expect(focusedElement(document)).toBe(find('#field'));
  });
});
