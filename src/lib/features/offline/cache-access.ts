import { inject, Injectable } from '@angular/core';
import { Actions, ofType } from '@ngrx/effects';
import { filter, map, merge, Observable, take } from 'rxjs';
import { CleanTraverserResources, ResetTraverser } from '../../actions/cache-actions';
import { CLEANED, LOADED, Stored, VARIANT_CHANGED } from '../../actions/internal-actions';
import { WRITE_ACCEPTED } from '../../actions/internal-write-actions';
import { Types } from '../../actions/types';
import { Address } from '../../address/address';
import { parsePattern, Pattern } from '../../address/pattern';
import { injectClean } from '../../loading/clean';
import { Freshness } from '../../loading/freshness';
import { Loader } from '../../loading/loader';
import { Readers } from '../../loading/readers';
import { Addresses } from '../../mounts/addresses';
import { Entry } from '../../reducers/entry';
import { TraversalStore } from '../../store/traversal-store';

/** All that `ngrx-traverser/offline` knows of the cache, so that it knows nothing of the state. */
@Injectable({ providedIn: 'root' })
export class CacheAccess {
  readonly #store = inject(TraversalStore);
  readonly #readers = inject(Readers);
  readonly #loader = inject(Loader);
  readonly #freshness = inject(Freshness);
  readonly #addresses = inject(Addresses);
  readonly #clean = injectClean();

  /** Emits each key whose entry has changed. */
  readonly changes: Observable<string> = this.#readers.changes;
  readonly variantChanges: Observable<unknown> = this.#store.actions.pipe(ofType(VARIANT_CHANGED));
  /** Every clean, whoever caused it. */
  readonly cleans: Observable<readonly Pattern[]> = this.#store.actions.pipe(
    ofType(CLEANED),
    map(({ patterns }) => patterns),
  );
  /** The cleans that the application has asked for. */
  readonly askedCleans: Observable<readonly Pattern[]> = this.#store.actions.pipe(
    ofType(Types.CleanTraverserResources),
    map((action) => this.#patternsOf(action)),
    filter((patterns) => patterns.length > 0),
  );
  /** The resets that the application has asked for, by an action or a meta-reducer. Those of `withUser` are not. */
  readonly askedResets: Observable<unknown> = merge(
    inject(Actions).pipe(ofType(Types.ResetTraverser)),
    this.#store.replacements.pipe(filter(({ isReset }) => isReset)),
  );
  /** Emits the path of each write that was accepted. */
  readonly writtenPaths: Observable<string> = this.#store.actions.pipe(
    ofType(WRITE_ACCEPTED),
    map(({ write }) => write.path),
  );

  /** Emits once, when another page or view than the present one shows. */
  nextPage(): Observable<unknown> {
    const { page } = this;
    return this.#store.actions.pipe(
      filter(() => this.page !== page),
      take(1),
    );
  }

  /** The variant of the entries in the cache. */
  get variant(): string | undefined {
    return this.#store.state.variant;
  }

  /** The path and the view of the page on show. It is undefined before the first. */
  get page(): string | undefined {
    const { page, pageView } = this.#store.state;
    return page ? `${page.path}/@@${pageView.view}` : undefined;
  }

  /** With a field that the public type hides. */
  entry(key: string): (Entry & { readonly isCleaned?: boolean }) | undefined {
    return this.#store.entry(key);
  }

  /** Ends a key's request with an answer that was loaded at an earlier time. */
  answer(stored: Stored, time: number, then?: () => void): void {
    const { key } = stored;
    const request = this.entry(key)?.loading;
    if (request)
      this.#store.dispatch({ type: LOADED, key, request, entries: [stored], time }, then);
  }

  isFresh(address: Address): boolean {
    return this.#freshness.of(address) === 'fresh';
  }

  /** Loads a key in the background, whether or not it has a reader. */
  refresh(address: Address, reload: boolean): void {
    this.#loader.load(address, { reload }).subscribe();
  }

  /** Loads a key again if it has a reader. */
  retry(key: string): void {
    const address = this.#readers.addressOf(key);
    if (address) this.#loader.request(address, { reload: true });
  }

  clean(patterns: readonly Pattern[]): void {
    this.#store.dispatch(this.#clean(patterns));
  }

  /** Straight to the effects, as `withUser` does it, so that no queued write slips past. */
  reset(): void {
    this.#store.actions.next(new ResetTraverser());
  }

  /** The cache effect reports a bad address, so here it is only left out. */
  #patternsOf({ payload }: CleanTraverserResources): Pattern[] {
    return [payload ?? []].flat().flatMap((text) => {
      try {
        return parsePattern(String(text).trim(), (each) => this.#addresses.require(each));
      } catch {
        return [];
      }
    });
  }
}
