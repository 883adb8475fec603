import { computed, Directive, effect, ElementRef, inject, input } from '@angular/core';
import { EmptyTile, LoadTile } from '../actions/tile-actions';
import { Address, formatAddress } from '../address/address';
import { TILE_PARAMS, withTileValue } from '../address/tile-query';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';
import { isPlainClick, Links, opensHere } from './links';

/**
 * Makes an anchor load an address into a tile, or without `to` empty it. Under `withTileParams` its
 * `href` is the page with that tile open, and otherwise the address itself.
 *
 * @example
 * <a traverseTile="details" [to]="file.path">{{ file.name }}</a>
 * <a traverseTile="details">Close</a>
 */
@Directive({ selector: 'a[traverseTile]', host: { '(click)': 'onClick($event)' } })
export class TraverserTileLink {
  /** The tile's name. */
  readonly traverseTile = input.required<string>();
  /** An address. A relative one starts from the page. With null or undefined the anchor is no link. */
  readonly to = input<string | null | undefined>('');

  readonly #store = inject(TraversalStore);
  readonly #links = inject(Links);
  readonly #page = inject(Regions).page.address;
  readonly #params = inject(TILE_PARAMS, { optional: true });
  readonly #element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly #address = computed(() => this.#links.addressOf(this.to()));

  constructor() {
    effect(() => {
      const href = this.#links.hrefOf(this.#destination());
      if (href === null) this.#element.removeAttribute('href');
      else this.#element.setAttribute('href', href);
    });
  }

  protected onClick(event: Event): void {
    const [tile, path] = [this.traverseTile(), this.to()];
    if (path == null || this.#address()?.external) return;
    if (!isPlainClick(event) || !opensHere(this.#element)) return;
    event.preventDefault();
    this.#store.dispatch(path ? new LoadTile({ tile, path }) : new EmptyTile({ tile }));
  }

  #destination(): Address | undefined {
    const [address, page] = [this.#address(), this.#page()];
    const param = this.#params?.get(this.traverseTile());
    if (!address || address.error || !page || !param) return address;
    return withTileValue(page, param, this.to() ? formatAddress(address) : '');
  }
}
