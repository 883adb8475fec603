import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectContext } from 'ngrx-traverser';
import { injectBlock, TraverserRichText } from 'ngrx-traverser/content';
import { at, listAt, textAt } from '../../shared/json';
import { slateToHtml, tableToHtml } from './slate';

/** Every block whose content is HTML in the end: text with its headings and lists, and tables. */
@Component({
  selector: 'traverser-plone-text',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserRichText],
  template: '<traverser-rich-text [html]="html()" />',
})
export class PloneText {
  readonly #block = injectBlock<unknown>();

  protected readonly html = computed(() => htmlOf(this.#block()));
}

function htmlOf(block: unknown): string | undefined {
  switch (textAt(block, '@type')) {
    case 'html':
      return textAt(block, 'html');
    case 'slateTable':
      return tableToHtml(at(block, 'table'));
    case 'heading': {
      const type = /^h[1-6]$/.exec(textAt(block, 'tag') ?? '')?.[0] ?? 'h2';
      const text = textAt(block, 'heading');
      return text && slateToHtml([{ type, children: [{ text }] }]);
    }
    default:
      return slateToHtml(listAt(block, 'value'));
  }
}

/** The block only marks the place. The text is the page's. */
@Component({
  selector: 'traverser-plone-title',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<h1>{{ page().title }}</h1>',
})
export class PloneTitle {
  protected readonly page = injectContext<{ readonly title?: string }>();
}

@Component({
  selector: 'traverser-plone-description',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (page().description; as description) {
      <p>{{ description }}</p>
    }
  `,
})
export class PloneDescription {
  protected readonly page = injectContext<{ readonly description?: string }>();
}
