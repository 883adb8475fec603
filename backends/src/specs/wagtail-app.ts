import { Component } from '@angular/core';
import { injectContext, withViews } from 'ngrx-traverser';
import { TraverserBlocks, TraverserRichText } from 'ngrx-traverser/content';

@Component({
  selector: 'spec-wagtail-page',
  imports: [TraverserBlocks, TraverserRichText],
  template: `
    <h1>{{ page().title }}</h1>
    <traverser-rich-text class="intro" [html]="page().intro" />
    <traverser-blocks [blocks]="page().body" />
  `,
})
class WagtailView {
  readonly page = injectContext();
}

export const withWagtailView = () => withViews([{ for: 'WagtailPage', component: WagtailView }]);

/** The attribute of each element that matches or, without one, its text. */
export function readAll(element: Element, selector: string, attribute?: string) {
  return Array.from(element.querySelectorAll(selector), (found) =>
    attribute ? found.getAttribute(attribute) : found.textContent?.trim(),
  );
}
