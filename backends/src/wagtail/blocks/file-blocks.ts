import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectBlock } from 'ngrx-traverser/content';
import { WagtailImage } from '../contexts';

// The value of either is null once its file is deleted.

@Component({
  selector: 'traverser-wagtail-image',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let image = block();
    @if (image && image.url) {
      <img
        loading="lazy"
        [attr.sizes]="image.srcset && 'auto, 100vw'"
        [attr.srcset]="image.srcset"
        [attr.src]="image.url"
        [attr.width]="image.width"
        [attr.height]="image.height"
        [alt]="image.alt ?? ''"
      />
    }
  `,
})
export class WagtailImageBlock {
  protected readonly block = injectBlock<Partial<WagtailImage> | null>();
}

@Component({
  selector: 'traverser-wagtail-document',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (block(); as file) {
      <a [href]="file.url">{{ file.title }}</a>
    }
  `,
})
export class WagtailDocumentBlock {
  protected readonly block = injectBlock<{ readonly url: string; readonly title: string } | null>();
}
