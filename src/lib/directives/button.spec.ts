import { Component, ViewEncapsulation } from '@angular/core';
import { TraversalModule } from 'ngrx-traverser';
import { isLeftToBrowser } from '../../specs/browser';
import { startApp } from '../../specs/harness';

@Component({
  selector: 'spec-button',
  encapsulation: ViewEncapsulation.ShadowDom,
  styles: 'button { color: red }',
  template: '<button>Open</button>',
})
class FancyButton {}

@Component({
  selector: 'spec-rows',
  imports: [TraversalModule, FancyButton],
  template: `
    <section tabindex="0"><div id="row" traverseTo="/x"></div></section>
    <spec-button traverseTo="/x" />
    <traverser-outlet />
  `,
})
class Rows {}

/** A row that holds this HTML, in which `#it` is to be clicked. */
async function start(html: string, isShadow = false) {
  const app = await startApp({ root: Rows });
  const row = app.element.querySelector('#row')!;
  const holder = isShadow ? row.attachShadow({ mode: 'open' }) : row;
  holder.innerHTML = html;
  return { ...app, it: holder.querySelector<HTMLInputElement>('#it')! };
}

for (const isShadow of [false, true]) {
  describe(`in an element with traverseTo, in ${isShadow ? 'shadow' : 'light'} DOM,`, () => {
    for (const html of [
      '<input id="it">',
      '<button><b id="it"></b></button>',
      '<select id="it"></select>',
      '<textarea id="it"></textarea>',
      '<details><summary id="it"></summary></details>',
      '<a id="it" href="https://other.test"></a>',
      '<svg><a xlink:href="https://other.test"><rect id="it" /></a></svg>',
      '<video id="it" controls></video>',
      '<p contenteditable><b id="it"></b></p>',
      '<span id="it" role="switch"></span>',
      '<span id="it" tabindex="0"></span>',
    ]) {
      it(`${html} keeps its click`, async () => {
        const app = await start(html, isShadow);
        expect([isLeftToBrowser(app.it), app.location.url]).toEqual([true, '/']);
      });
    }

    it('a checkbox is ticked, by its label too, and Enter in it does nothing', async () => {
      const app = await start('<label><input id="it" type="checkbox">Done</label>', isShadow);
      app.it.click();
      expect(app.it.checked).toBeTrue();
      app.it.parentElement!.click();
      const enter = { key: 'Enter', bubbles: true, composed: true };
      app.it.dispatchEvent(new KeyboardEvent('keydown', enter));
      expect([app.it.checked, app.location.url]).toEqual([false, '/']);
    });

    for (const html of [
      '<label id="it">Text</label>',
      '<h2 id="it" tabindex="-1"></h2>',
      '<svg><rect id="it" /></svg>',
    ]) {
      it(`${html} navigates`, async () => {
        const app = await start(html, isShadow);
        expect([isLeftToBrowser(app.it), app.location.url]).toEqual([false, '/x']);
      });
    }
  });
}

describe('traverseTo on a component that is one button', () => {
  it('navigates on a click of that button', async () => {
    const app = await start('');
    app.element.querySelector('spec-button')!.shadowRoot!.querySelector('button')!.click();
    expect(app.location.url).toBe('/x');
  });
});
