import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TraverserLink } from 'ngrx-traverser';
import { injectBlock, TraverserBlocks, TraverserRichText } from 'ngrx-traverser/content';
import { WordPressBlock } from './contexts';

type Aligned = WordPressBlock<{ readonly align?: string }>;

/** Paragraphs, headings and lists are HTML already, and so is any block without a component. */
@Component({
  selector: 'traverser-wordpress-html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserRichText],
  host: { '[attr.data-block]': 'block().name' },
  template: '<traverser-rich-text [html]="block().html" />',
})
export class WordPressHtml {
  protected readonly block = injectBlock<WordPressBlock>();
}

/** As rich text, a picture would lose its `loading` to the sanitiser. */
@Component({
  selector: 'traverser-wordpress-image',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NgTemplateOutlet, TraverserLink, TraverserRichText],
  host: { '[attr.data-align]': 'block().attributes.align' },
  template: `
    @if (block().image; as image) {
      <ng-template #picture>
        <img
          loading="lazy"
          [attr.sizes]="image.sizes"
          [attr.srcset]="image.srcset"
          [attr.src]="image.url"
          [attr.width]="image.width"
          [attr.height]="image.height"
          [alt]="image.alt"
        />
      </ng-template>
      <figure>
        @if (image.link; as link) {
          <a [traverseTo]="link"><ng-container [ngTemplateOutlet]="picture" /></a>
        } @else {
          <ng-container [ngTemplateOutlet]="picture" />
        }
        @if (image.caption; as caption) {
          <figcaption><traverser-rich-text [html]="caption" /></figcaption>
        }
      </figure>
    }
  `,
})
export class WordPressPicture {
  protected readonly block = injectBlock<Aligned>();
}

/** It is not OnPush, since it holds the application's components. */
@Component({
  selector: 'traverser-wordpress-group',
  imports: [TraverserBlocks],
  host: { '[attr.data-block]': 'block().name', '[attr.data-align]': 'block().attributes.align' },
  template: '<traverser-blocks [blocks]="block().blocks" />',
})
export class WordPressGroup {
  protected readonly block = injectBlock<Aligned>();
}
