import { DestroyRef, inject, Injectable, InjectionToken } from '@angular/core';
import { ofType } from '@ngrx/effects';
import { merge, Subscription } from 'rxjs';
import { VARIANT_CHANGED } from '../../actions/internal-actions';
import { isGone } from '../../errors/traverse-error';
import { Readers } from '../../loading/readers';
import { Entry } from '../../reducers/entry';
import { onReset } from '../../store/on-reset';
import { TraversalStore } from '../../store/traversal-store';
import { KeptView } from './kept-view';

export const MAX_HIDDEN = /* @__PURE__ */ new InjectionToken<number>('MAX_HIDDEN');

/** The views that wait for Back or Forward. It destroys those that must not come back. */
@Injectable({ providedIn: 'root' })
export class HiddenViews {
  /** For each outlet of the page, what hides its view if the page goes to another entry. */
  readonly hiders = new Set<(entry: string) => void>();
  /** Counts the resets. A view from before one holds the last user's text, and must not be kept. */
  resets = 0;
  readonly #store = inject(TraversalStore);
  readonly #readers = inject(Readers);
  readonly #max = inject(MAX_HIDDEN);
  /** The oldest first. Each reads its key, so that it learns of a delete and is not evicted. */
  readonly #views = new Map<KeptView, Subscription>();

  constructor() {
    const destroyAll = (): void => this.#views.forEach((_, view) => this.#destroy(view));
    onReset(() => {
      this.resets++;
      destroyAll();
    });
    merge(this.#store.replacements, this.#store.actions.pipe(ofType(VARIANT_CHANGED))).subscribe(
      destroyAll,
    );
    inject(DestroyRef).onDestroy(destroyAll);
  }

  at(entry: string): KeptView | undefined {
    for (const view of this.#views.keys()) if (view.entries.has(entry)) return view;
    return undefined;
  }

  /** @param entry the one that the page has gone to */
  add(view: KeptView, entry: string): void {
    const { address } = view;
    const onChange = (cached: Entry | undefined): void => {
      if (cached?.movedTo || (cached?.error && isGone(cached.error))) this.#destroy(view);
    };
    this.#views.set(view, this.#readers.add({ address, onChange }));
    // A page that is deleted is left with its key cleaned, and does not load it again.
    if (this.#store.entry(address.key)?.isCleaned) this.#readers.needs.next(address);
    // The view that is about to come back does not count.
    const others = [...this.#views.keys()].filter(({ entries }) => !entries.has(entry));
    if (others.length > this.#max) this.#destroy(others[0]);
  }

  /** Hands a view back to an outlet. */
  take(view: KeptView): void {
    const reader = this.#views.get(view);
    this.#views.delete(view);
    reader?.unsubscribe();
  }

  /** Another view now has that entry. A view that no entry leads to is destroyed. */
  forget(entry: string): void {
    const view = this.at(entry);
    if (view?.entries.delete(entry) && !view.entries.size) this.#destroy(view);
  }

  #destroy(view: KeptView): void {
    this.take(view);
    this.#store.attempt(() => view.ref.destroy());
  }
}
