import { InjectionToken } from '@angular/core';
import { Address } from './address';

/** The name of each tile's parameter, by the tile's name. */
export const TILE_PARAMS = /* @__PURE__ */ new InjectionToken<ReadonlyMap<string, string>>(
  'TILE_PARAMS',
);

/** The address that a page's URL has for a parameter. It is empty where that tile is closed. */
export function tileValue(page: Address | null, param: string): string {
  return new URLSearchParams(page?.tiles).get(param) ?? '';
}

/** The same page with another value for one parameter. */
export function withTileValue(page: Address, param: string, value: string): Address {
  const values = new URLSearchParams(page.tiles);
  values.set(param, value);
  return { ...page, tiles: formatTiles(values) };
}

/** One spelling for any order and encoding, in which paths stay readable. */
export function formatTiles(values: URLSearchParams): string | undefined {
  const pairs = [...new Set(values.keys())]
    .sort()
    .map((name) => [name, values.get(name) as string]);
  const text = new URLSearchParams(pairs.filter(([, value]) => value)).toString();
  return text.replace(/%2F|%40/g, decodeURIComponent).replaceAll('+', '%20') || undefined;
}
