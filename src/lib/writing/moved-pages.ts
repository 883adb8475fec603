import { inject } from '@angular/core';
import { Stored, STORED } from '../actions/internal-actions';
import { Address, cutPrefix, joinPaths, splitAddress, viewSuffix } from '../address/address';
import { parseAddress } from '../address/parse';
import { addressOfWrite, hasSameIds, idQuery, Written } from '../address/write-address';
import { injectClean } from '../loading/clean';
import { Readers } from '../loading/readers';
import { Mounts } from '../mounts/mounts';
import { Navigations } from '../navigation/navigations';
import { redirected } from '../address/redirect';
import { promiseOutcome } from '../store/outcome';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';
import { only, Resources, subtree } from './resources';

/** Where a key is after a resource has moved, or undefined if it has not moved with it. */
export type Relocate = (key: string) => Address | undefined;

/** Gives the function that tells where the keys of a resource, and those below it, have gone. */
export function injectRelocation(): (from: Written, to: Address) => Relocate {
  const mounts = inject(Mounts);
  const resources = inject(Resources);
  return (from, to) => {
    const { key: fromKey, query } = addressOfWrite(from);
    // Where only the query named the resource, as in `/?page_id=7`, the path itself stays.
    const isAlone = mounts.pathWithin(from.path) === '/' || to.query !== query;
    // A repository has no branch of its own, so the files of every branch move with it.
    const isAboveIds = (key: string): boolean =>
      !idQuery(query, from.idParams) &&
      resources.sharesIds(splitAddress(key)[0], from.path) === false;
    return (key) => {
      const suffix = viewSuffix(key);
      const plain = key.slice(0, key.length - suffix.length);
      const isReached = hasSameIds(from, key) || isAboveIds(key);
      const rest = !isAlone && isReached && cutPrefix(plain, from.path);
      const moved = plain === fromKey ? to : rest && parseAddress(joinPaths(to.path, rest));
      // A key with `#` serves one call of `resolve`.
      return moved && !key.includes('#') ? { ...moved, key: moved.key + suffix } : undefined;
    };
  };
}

/**
 * Gives the function that takes the page, the tiles and the readers to a resource's new address.
 * Its promise resolves once the page is there.
 */
export function injectFollowMove(): (
  from: Written,
  to: Address,
  relocate: Relocate,
) => Promise<unknown> {
  const store = inject(TraversalStore);
  const readers = inject(Readers);
  const navigations = inject(Navigations);
  const regions = inject(Regions);
  const clean = injectClean();

  function entriesFor(key: string, movedTo: Address | undefined): Stored[] {
    const entry = store.entry(key);
    if (!movedTo || entry?.context === undefined || entry.movedTo) return [];
    // The old context stands in until the new key is loaded, so that no reader goes blank.
    const { context, headers } = entry;
    return [
      { key: movedTo.key, context, headers, isWritten: true },
      // Written, so that its next load gets past the browser's copy of the resource.
      { key, movedTo, isWritten: true },
    ];
  }

  function leave(relocate: Relocate): Promise<unknown> | undefined {
    let arrival: Promise<unknown> | undefined;
    for (const region of [regions.page, ...regions.tiles.values()]) {
      // A navigation under way may be refused, or may end at the old address.
      const isLate = navigations.pending.has(region);
      navigations.whenIdle(region, () => {
        const { address } = region.current;
        // A tile that follows the page goes where the page goes.
        const isOwn = address && (region === regions.page || address !== store.state.page);
        const moved = isOwn && relocate(address.key);
        if (!moved || (isLate && store.entry(address.key)?.movedTo?.key !== moved.key)) return;
        const action = region.replacing(redirected(address, moved));
        if (region === regions.page) arrival = promiseOutcome(action);
        store.dispatch(action);
      });
    }
    return arrival;
  }

  return (from, to, relocate) => {
    const entries = readers.keys().flatMap((key) => entriesFor(key, relocate(key)));
    const isRedirected = new Set(entries.map(({ key }) => key));
    const old = from.path === '/' ? only('/') : subtree(from.path);
    // Paused, because the old keys would be a 404.
    store.dispatch(clean([old], true));
    const others = readers.keys().filter((key) => !isRedirected.has(key));
    const stale = (): string[] => others.filter((key) => store.entry(key)?.isCleaned);
    return new Promise((resolve) =>
      store.dispatch({ type: STORED, entries, time: Date.now() }, () => {
        resolve(leave(relocate));
        store.dispatch(clean([subtree(to.path)]));
        // What has not moved along is loaded again after all.
        for (const key of stale()) {
          const address = readers.addressOf(key);
          if (address) readers.needs.next(address);
        }
      }),
    );
  };
}
