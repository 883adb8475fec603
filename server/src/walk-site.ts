import { assertInInjectionContext, inject } from '@angular/core';
import { Target, ɵcheckAmount, ɵfailure, ɵisGone } from 'ngrx-traverser';
import {
  Address,
  Addresses,
  formatAddress,
  parseAddress,
  TraverserCache,
} from 'ngrx-traverser/extend';
import { firstValueFrom, from, map, mergeMap, toArray } from 'rxjs';

const PARALLEL_LOADS = 8;

/** Where a walk starts, which links it follows, and how far. */
export interface WalkOptions<T = Target['context']> {
  /** `/` by default. */
  readonly from?: string;
  /** The addresses that a context links to; by default every `@id` and `href` in it. */
  readonly links?: (context: T, path: string) => Iterable<string>;
  /** How many links away from the start it stops; it has no such limit by default. */
  readonly maxDepth?: number;
  /** With more addresses than this the walk fails; 1,000 by default. */
  readonly maxAddresses?: number;
}

/**
 * Walks a site by its links, and lists its addresses in sorted order. What is external, missing or
 * refused is left out, and any other failure rejects. It needs an injection context.
 *
 * @example
 * getPrerenderParams: async () => (await walkSite()).map((path) => ({ '**': path.slice(1) }))
 */
export function walkSite<T = Target['context']>(options: WalkOptions<T> = {}): Promise<string[]> {
  assertInInjectionContext(walkSite);
  return walkContexts(options);
}

/** As `walkSite`, and it tells of each address in the list while its context is at hand. */
export function walkContexts<T>(
  { from: start = '/', links = linksIn, maxDepth = Infinity, maxAddresses = 1000 }: WalkOptions<T>,
  onFound?: (address: string, context: T) => void,
): Promise<string[]> {
  ɵcheckAmount('maxDepth', maxDepth);
  ɵcheckAmount('maxAddresses', maxAddresses);
  const addresses = inject(Addresses);
  const cache = inject(TraverserCache);
  const seen = new Set<string>();
  const found = new Set<string>();

  const isNew = ({ error, key, viewPath }: Address): boolean => {
    const name = `${key} ${viewPath}`;
    if (error || seen.has(name)) return false;
    if (seen.add(name).size <= maxAddresses) return true;
    throw ɵfailure(
      704,
      `The site has more than ${maxAddresses} addresses, such as ${key}. Raise maxAddresses, or set maxDepth.`,
    );
  };

  const visit = async (asked: Address): Promise<Address[]> => {
    const entry = await firstValueFrom(cache.fetch(asked));
    if (!entry || (entry.error && ɵisGone(entry.error))) return [];
    if (entry.error) throw ɵfailure(705, `The walk failed at ${asked.key}. ${entry.error.message}`);
    const place = { ...parseAddress(entry.key), viewPath: asked.viewPath };
    // A file's name cannot hold a query. Its links still count, as those of a listing's second page do.
    if (!place.query) {
      found.add(formatAddress(place));
      onFound?.(formatAddress(place), entry.context as T);
    }
    const texts = links(entry.context as T, place.path);
    return Array.from(texts, (text) => addresses.parse(text, () => place));
  };

  const walk = async (linked: Address[], depth: number): Promise<string[]> => {
    const level = depth > maxDepth ? [] : linked.filter(isNew);
    if (!level.length) return [...found].sort();
    const visits = from(level).pipe(
      mergeMap(visit, PARALLEL_LOADS),
      toArray(),
      map((lists) => lists.flat()),
    );
    return walk(await firstValueFrom(visits), depth + 1);
  };
  return walk([addresses.require(start)], 0);
}

function linksIn(value: unknown): string[] {
  if (typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([name, item]) =>
    typeof item === 'string' && (name === '@id' || name === 'href') ? [item] : linksIn(item),
  );
}
