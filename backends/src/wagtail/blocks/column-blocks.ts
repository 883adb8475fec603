import { Component, computed } from '@angular/core';
import { injectBlock, TraverserBlocks } from 'ngrx-traverser/content';
import { textAt } from '../../shared/json';

// Neither is OnPush, since they hold the application's components.

/** A ListBlock or a StructBlock of streams, or a StreamBlock with a block in each column. */
@Component({
  selector: 'traverser-wagtail-columns',
  imports: [TraverserBlocks],
  template: '<traverser-blocks [blocks]="columns()" />',
})
export class WagtailColumns {
  readonly #block = injectBlock<object | null>();

  protected readonly columns = computed(() =>
    Object.values(this.#block() ?? {})
      .map((part: unknown) => (Array.isArray(part) ? { type: 'column', value: part } : part))
      .filter((block) => textAt(block, 'type')),
  );
}

@Component({
  selector: 'traverser-wagtail-column',
  imports: [TraverserBlocks],
  template: '<traverser-blocks [blocks]="block()" />',
})
export class WagtailColumn {
  protected readonly block = injectBlock<unknown>();
}
