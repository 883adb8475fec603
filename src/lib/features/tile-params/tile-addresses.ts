import { inject, Injectable } from '@angular/core';
import { Address, formatAddress } from '../../address/address';
import { parseAddress } from '../../address/parse';
import { Addresses } from '../../mounts/addresses';
import { TraversalStore } from '../../store/traversal-store';
import { formatTiles, TILE_PARAMS } from '../../address/tile-query';

/** Moves the tiles' parameters out of each address's query, and so out of keys and requests. */
@Injectable()
export class TileAddresses extends Addresses {
  readonly #store = inject(TraversalStore);
  readonly #params = [...inject(TILE_PARAMS).values()];

  override parse(text: string, base = (): Address | null => this.#store.state.page): Address {
    const address = super.parse(text, base);
    // A link to a fragment leaves the tiles open.
    return /^\s*#/.test(text) && !address.error ? { ...address, tiles: base()?.tiles } : address;
  }

  /** Every address that was parsed comes by here, a guard's redirect too. */
  override forView(address: Address, view = address.viewPath): Address {
    return super.forView(address.query && !address.error ? this.#split(address) : address, view);
  }

  #split(address: Address): Address {
    const isTile = (pair: string): boolean =>
      this.#params.some((param) => new URLSearchParams(pair).has(param));
    const pairs = address.query.split('&');
    if (!pairs.some(isTile)) return address;
    const query = pairs.filter((pair) => !isTile(pair)).join('&');
    return {
      ...parseAddress(formatAddress({ ...address, query, tiles: undefined })),
      tiles: formatTiles(new URLSearchParams(pairs.filter(isTile).join('&'))),
    };
  }
}
