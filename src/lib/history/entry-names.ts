import { PlatformLocation } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import { TraversalStore } from '../store/traversal-store';
import { BrowserHistory } from './browser-history';

/**
 * Names the browser's history entries, for what is remembered of each. An entry's number would not
 * do: it is used again after Back, and Angular Router may own the history.
 */
@Injectable({ providedIn: 'root' })
export class EntryNames {
  readonly #location = inject(PlatformLocation);
  readonly #store = inject(TraversalStore);
  #shown?: { readonly page: object | null; readonly name: string };

  constructor() {
    inject(BrowserHistory).newState = newName;
    // Read as soon as the page shows: during the next navigation the browser is at another entry.
    this.#store.listen(() => this.ofPage());
  }

  /** The name of the entry of the page on show. It is empty if there is none. */
  ofPage(): string {
    const { page } = this.#store.state;
    if (this.#shown?.page !== page) this.#shown = { page, name: page ? this.current() : '' };
    return this.#shown.name;
  }

  /** The name of the browser's current entry. It is empty where the browser refuses writes. */
  current(): string {
    const state = this.#location.getState() as { traverserScroll?: string } | null | undefined;
    // A server keeps no state.
    if (state === undefined) return '';
    if (state?.traverserScroll) return state.traverserScroll;
    // Someone else wrote the entry, as for a `routerLink`.
    const name = newName();
    try {
      this.#location.replaceState({ ...state, ...name }, '', this.#location.href);
    } catch {
      return '';
    }
    return name.traverserScroll;
  }
}

/** Browsers have entries with this field from earlier releases, so it keeps its name. */
function newName(): { traverserScroll: string } {
  return { traverserScroll: Math.random().toString(36).slice(2) };
}
