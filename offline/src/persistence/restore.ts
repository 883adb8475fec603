import { inject, Injector } from '@angular/core';
import {
  ɵBrowserTab as BrowserTab,
  ɵCacheAccess as CacheAccess,
  ɵtoTraverseError as toTraverseError,
} from 'ngrx-traverser';
import { Address, Entry, RequestHook } from 'ngrx-traverser/extend';
import {
  catchError,
  defer,
  from,
  ignoreElements,
  merge,
  NEVER,
  Observable,
  of,
  race,
  shareReplay,
  switchMap,
  take,
  tap,
  throwError,
} from 'rxjs';
import { isUnreachable, Network } from '../browser/network';
import { Recorder } from './recorder';
import { StaleKeys } from './stale-keys';

/** For how many milliseconds storage is asked alone. After that the backend is asked too. */
const HEAD_START = 250;

/** For how long an error waits for storage, which may yet have the key. */
const PATIENCE = 3000;

/**
 * Answers a load from storage where the cache has nothing, and with what there is where the backend
 * is out of reach. Either ends the request, so the Observable then need not emit.
 */
export function createRestoreHook(): RequestHook {
  const tab = inject(BrowserTab);
  if (!tab.window) return (request) => request;
  // Not injected now, because they depend on the loader, for which this hook is being made.
  const injector = inject(Injector);
  const network = inject(Network);

  function restore(address: Address): Observable<unknown> {
    const [cache, recorder] = [injector.get(CacheAccess), injector.get(Recorder)];
    return from(recorder.read(address.key)).pipe(
      switchMap((found) => {
        if (!found) return of(undefined);
        const { loadedAt, isOutdated, ...stored } = found;
        cache.answer(stored, loadedAt, () => {
          recorder.noteRestored(address.key);
          if (isOutdated || !cache.isFresh(address)) cache.refresh(address, isOutdated);
        });
        return NEVER;
      }),
    );
  }

  function keepOld({
    key,
    context,
    movedTo,
    isPermanent,
    url,
    headers,
    loadedAt = 0,
  }: Entry): Observable<never> {
    injector
      .get(CacheAccess)
      .answer({ key, context, movedTo, isPermanent, url, headers }, loadedAt);
    return NEVER;
  }

  return (request, address) =>
    defer(() => {
      const [cache, stale] = [injector.get(CacheAccess), injector.get(StaleKeys)];
      const { key, path } = address;
      const isCached = (): boolean => cache.entry(key)?.loadedAt !== undefined;
      // Emits if storage has nothing.
      const missed = isCached()
        ? of(undefined)
        : restore(address).pipe(shareReplay({ bufferSize: 1, refCount: true }));
      const missedWithin = (limit: number): Observable<unknown> => race(missed, tab.wait(limit));

      const answers = missedWithin(HEAD_START).pipe(
        switchMap(() => request),
        tap(() => stale.note(key, true)),
        catchError((thrown: unknown) => {
          const error = toTraverseError(thrown, path);
          stale.note(key, !isUnreachable(error));
          if (!isUnreachable(error)) throw thrown;
          if (isCached()) return keepOld(cache.entry(key) as Entry);
          // Angular's service worker answers 504 where the browser has no network.
          const cause =
            error.status && !network.isOnline
              ? { status: 0, message: 'The browser is offline.' }
              : thrown;
          return missedWithin(PATIENCE).pipe(switchMap(() => throwError(() => cause)));
        }),
      );
      // Storage may still answer after its head start.
      return merge(missed.pipe(ignoreElements()), answers).pipe(take(1));
    });
}
