import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectBlock, TraverserRichText } from 'ngrx-traverser/content';
import { at, listAt, textAt } from '../../shared/json';

@Component({
  selector: 'traverser-wagtail-rich-text',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserRichText],
  template: '<traverser-rich-text [html]="html()" />',
})
export class WagtailRichText {
  readonly #block = injectBlock<unknown>();

  protected readonly html = computed(() => textAt(this.#block()));
}

@Component({
  selector: 'traverser-wagtail-text',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<p>{{ text() }}</p>',
})
export class WagtailText {
  protected readonly text = injectBlock<string | null>();
}

/** A CharBlock, or a StructBlock with a text and a level. The page's title is the `h1`. */
@Component({
  selector: 'traverser-wagtail-heading',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (text(); as text) {
      @switch (level()) {
        @case ('3') {
          <h3>{{ text }}</h3>
        }
        @case ('4') {
          <h4>{{ text }}</h4>
        }
        @case ('5') {
          <h5>{{ text }}</h5>
        }
        @case ('6') {
          <h6>{{ text }}</h6>
        }
        @default {
          <h2>{{ text }}</h2>
        }
      }
    }
  `,
})
export class WagtailHeading {
  readonly #block = injectBlock<unknown>();

  protected readonly text = computed(() => {
    const block = this.#block();
    return textAt(block) ?? textAt(block, 'text') ?? textAt(block, 'heading_text');
  });
  protected readonly level = computed(() =>
    String(at(this.#block(), 'level') ?? at(this.#block(), 'size')).replace(/^h/, ''),
  );
}

/** A ListBlock of plain text. */
@Component({
  selector: 'traverser-wagtail-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (items().length) {
      <ul>
        @for (item of items(); track $index) {
          <li>{{ item }}</li>
        }
      </ul>
    }
  `,
})
export class WagtailList {
  readonly #block = injectBlock<unknown>();

  protected readonly items = computed(() =>
    (listAt(this.#block()) ?? []).filter((item) => typeof item === 'string'),
  );
}
