import { inject, makeStateKey, TransferState } from '@angular/core';
import { Stored } from '../../actions/internal-actions';
import { formatAddress } from '../../address/address';
import { TraverseError } from '../../errors/traverse-error';
import { Readers } from '../../loading/readers';
import { entriesOf } from '../../reducers/cache-tree';
import { Entry } from '../../reducers/entry';
import { injectFullUrl } from '../../mounts/base-url';
import { CurrentUser, UserId } from '../../store/current-user';
import { TraversalStore } from '../../store/traversal-store';
import { View } from '../../views/view';
import { ViewRegistry } from '../../views/view-registry';
import { pageErrorOf } from './error-page';

/** What a page that was rendered on a server tells the browser. */
export interface Snapshot {
  /** The time on the server's clock. The browser uses it only to convert the times in the headers. */
  readonly takenAt: number;
  /** The site's origin as the server knew it, with a final slash. */
  readonly origin: string;
  readonly entries: readonly (Stored & { readonly age: number })[];
  /** The lazy views that the server has loaded. */
  readonly views: readonly string[];
  /** For each `withUser`, the user in a list of one, or an empty list. JSON has no `undefined`. */
  readonly users?: readonly (readonly UserId[])[];
  /** The addresses on show whose contexts are private, and so are not among the entries. */
  readonly withheld?: readonly string[];
  readonly error?: TraverseError;
  readonly variant?: string;
}

export const SNAPSHOT = /* @__PURE__ */ makeStateKey<Snapshot | null>('ngrx-traverser');

/** The lazy views, by names that are the same on both sides. */
export function lazyViewsOf(registry: ViewRegistry): [string, View][] {
  return (['view', 'tile', 'error', 'block'] as const)
    .flatMap((kind) => registry.all(kind))
    .filter((view) => view.loadComponent)
    .map((view) => {
      const { kind, name, marker } = view;
      return [
        [kind, name, marker, registry.find(kind, name, marker).indexOf(view)].join(' '),
        view,
      ];
    });
}

/** Puts the loaded entries that `mayLeave` accepts in the transfer state. It needs an injection context. */
export function sendSnapshot(mayLeave: (entry: Entry) => boolean): void {
  const store = inject(TraversalStore);
  const registry = inject(ViewRegistry);
  const readers = inject(Readers);
  const fullUrl = injectFullUrl();
  const user = inject(CurrentUser, { optional: true });

  inject(TransferState).onSerialize(SNAPSHOT, () => {
    const takenAt = Date.now();
    const entries = entriesOf(store.state.cache).flatMap((entry) => {
      const { key, context, movedTo, url, headers, loadedAt, error, loading, isCleaned } = entry;
      if (loadedAt === undefined || error || loading || isCleaned || !mayLeave(entry)) return [];
      return [{ key, context, movedTo, url, headers, age: takenAt - loadedAt }];
    });
    const withheld = readers.keys().flatMap((key) => {
      const [entry, address] = [store.entry(key), readers.addressOf(key)];
      const isWithheld = entry?.loadedAt !== undefined && !entry.error && !mayLeave(entry);
      return isWithheld && address ? formatAddress(address) : [];
    });
    const error = pageErrorOf(store.state);
    const loaded = lazyViewsOf(registry).filter(([, view]) => view.component ?? view.mappings);
    const users = user?.ɵowners.map((owner) => (owner === undefined ? [] : [owner]));
    const views = loaded.map(([name]) => name);
    const { variant } = store.state;
    return { takenAt, origin: fullUrl('/'), entries, views, users, withheld, error, variant };
  });
}
