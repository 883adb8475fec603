import { Component, computed, effect, inject, input, linkedSignal, untracked } from '@angular/core';
import { injectTarget, ɵfailure as failure } from 'ngrx-traverser';
import { messageOf } from '../report';
import { MarkedBlock } from './block-format';
import { BlockLookup } from './block-lookup';
import { BLOCK_SCOPE, BlockList, injectBasePath, MAX_DEPTH } from './block-scope';
import { BlockView } from './block-view';
import { placeBlocks, PlacedBlock } from './place-blocks';

/**
 * Shows a list of blocks, each by the component that `withBlocks` has for its type.
 *
 * @example
 * <traverser-blocks [blocks]="page().body" />
 */
@Component({
  selector: 'traverser-blocks',
  // Not OnPush, which would stop change detection before it reaches an ordinary component.
  imports: [BlockView],
  viewProviders: [
    { provide: BlockList, useFactory: (): BlockList => inject(TraverserBlocks).list },
  ],
  template: `
    @for (block of placed(); track block.key) {
      <ng-container [traverserBlock]="block" />
    }
  `,
})
export class TraverserBlocks {
  /** The blocks in their backend's format. `null` and `undefined` show nothing. */
  readonly blocks = input.required<unknown>();
  /** The address that they came from, where that is not the context of the view around them. */
  readonly base = input<string | null | undefined>();

  readonly #lookup = inject(BlockLookup);
  readonly #outer = inject(BLOCK_SCOPE, { optional: true })?.list;
  readonly #base = computed(() => this.base() ?? this.#outer?.base());
  readonly #found = computed(() => this.#read());

  /** @internal */
  protected readonly list: BlockList = {
    outer: this.#outer,
    value: this.blocks,
    base: this.#base,
    path: injectBasePath(this.#base),
    target: injectTarget(),
  };

  /** @internal */
  protected readonly placed = linkedSignal<MarkedBlock[] | Error, PlacedBlock[]>({
    source: this.#found,
    computation: (found, before) => (Array.isArray(found) ? placeBlocks(found, before?.value) : []),
  });

  constructor() {
    effect(() => {
      const found = this.#found();
      if (!Array.isArray(found)) untracked(() => this.#lookup.report(found));
    });
  }

  #read(): MarkedBlock[] | Error {
    const value = this.blocks();
    if (value === null || value === undefined) return [];
    const path = this.list.path();
    try {
      const blocks = this.#lookup.read(value, path);
      if (!blocks) return unreadable(path, ngDevMode && shapeOf(value));
      return blocks.length && untracked(() => isTooDeep(this.list)) ? tooDeep(path) : blocks;
    } catch (cause) {
      return Object.assign(unreadable(path, ngDevMode && messageOf(cause)), { cause });
    }
  }
}

/** A list inside itself is refused at once: with two such blocks in it, each level would double. */
function isTooDeep({ outer, value }: BlockList): boolean {
  let depth = 1;
  for (let list = outer; list; list = list.outer) {
    if (++depth > MAX_DEPTH || list.value() === value()) return true;
  }
  return false;
}

function tooDeep(path: string): Error {
  return failure(
    805,
    ngDevMode &&
      `The blocks of ${path} are nested more than ${MAX_DEPTH} deep, or a list holds itself. The rest is left out.`,
  );
}

function unreadable(path: string, reason: unknown): Error {
  return failure(
    804,
    ngDevMode &&
      `The blocks of ${path} cannot be read. ${reason} Check [blocks], or add the backend's format, ` +
        'with withBlockFormat() or withPloneBlocks() for example.',
  );
}

function shapeOf(value: unknown): string {
  const shape = Array.isArray(value) ? 'list' : typeof value;
  return `The format finds none in this ${shape}.`;
}
