import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectBlock, TraverserBlocks, TraverserRichText } from 'ngrx-traverser/content';
import type { GardenBlock } from '../../../model/garden';

export function pictureUrl({ file = '' }: GardenBlock): string {
  return `pictures/${encodeURIComponent(file)}`;
}

@Component({
  selector: 'app-heading-block',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<h2>{{ block().text }}</h2>',
})
export class HeadingBlock {
  protected readonly block = injectBlock<GardenBlock>();
}

@Component({
  selector: 'app-text-block',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserRichText],
  template: '<traverser-rich-text [html]="block().html" />',
})
export class TextBlock {
  protected readonly block = injectBlock<GardenBlock>();
}

@Component({
  selector: 'app-image-block',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<img [src]="url()" [alt]="block().alt" width="1600" height="720" />',
})
export class ImageBlock {
  protected readonly block = injectBlock<GardenBlock>();
  protected readonly url = computed(() => pictureUrl(this.block()));
}

/** A row of columns, or one column. The style sheet tells them apart. */
@Component({
  selector: 'app-group-block',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserBlocks],
  host: { '[attr.data-block]': 'block().type' },
  template: '<traverser-blocks [blocks]="block().blocks" />',
})
export class GroupBlock {
  protected readonly block = injectBlock<GardenBlock>();
}
