import { Component, computed } from '@angular/core';
import { injectBlock, TraverserBlocks } from 'ngrx-traverser/content';
import { at, textAt } from '../../shared/json';

// Neither is OnPush, since they hold the application's components.

/** Volto's grid has a block in each column. The add-on's `columnsBlock` has a `column` in each. */
@Component({
  selector: 'traverser-plone-columns',
  imports: [TraverserBlocks],
  template: `
    @if (headline(); as headline) {
      <h2>{{ headline }}</h2>
    }
    <traverser-blocks [blocks]="columns()" />
  `,
})
export class PloneColumns {
  readonly #block = injectBlock<unknown>();

  protected readonly headline = computed(() => textAt(this.#block(), 'headline'));
  protected readonly columns = computed(() => at(this.#block(), 'data') ?? this.#block());
}

@Component({
  selector: 'traverser-plone-column',
  imports: [TraverserBlocks],
  template: '<traverser-blocks [blocks]="block()" />',
})
export class PloneColumn {
  protected readonly block = injectBlock<unknown>();
}
