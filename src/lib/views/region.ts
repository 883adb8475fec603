import { computed, inject, Signal, signal, Type, untracked } from '@angular/core';
import { catchError, from, Observable, of, Subject, Subscription } from 'rxjs';
import { Traverse } from '../actions/navigation-actions';
import { Target } from '../actions/target';
import { LoadTile } from '../actions/tile-actions';
import { Address, formatAddress, ShownAddress } from '../address/address';
import { MaybeAsync } from '../async/later';
import { toTraverseError } from '../errors/to-traverse-error';
import { TraverseError } from '../errors/traverse-error';
import { Loader } from '../loading/loader';
import { Readers } from '../loading/readers';
import { addressIn } from '../reducers/state';
import { Content, contentAt } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { ErrorView } from './error-view';
import { fullTarget } from './full-target';
import { LazyViews } from './lazy-views';
import { View } from './view';
import { Choice, ViewLookup } from './view-lookup';

/** What a region shows. Without a component it is empty, or waits for a context or a lazy view. */
export interface RegionSnapshot extends Choice {
  readonly address: ShownAddress | null;
  readonly target: Target;
  readonly component: Type<unknown> | null;
}

/** What puts a region in the DOM. */
export interface RegionRenderer {
  /** Called before anyone else hears of a snapshot, so that a view never sees the next page's context. */
  update(snapshot: RegionSnapshot): void;
  /** Asks the view on show, if going to `next` would destroy it. Undefined where it has no veto. */
  canLeave(next: Address | null, isMove?: boolean): MaybeAsync<boolean> | undefined;
  /** The element of the view on show, unless that is a wrapper. */
  viewElement(): HTMLElement | undefined;
}

/** The part of the state that a region depends on. */
interface RegionState extends Content {
  readonly address: ShownAddress | null;
  readonly prefix: string;
  readonly isFollowing?: boolean;
}

/** The page or a tile. It derives what to show from the store, the views and the permissions. */
export class Region {
  readonly #store = inject(TraversalStore);
  readonly #readers = inject(Readers);
  readonly #loader = inject(Loader);
  readonly #views = inject(ViewLookup);
  readonly #lazyViews = inject(LazyViews);
  readonly #state = signal<RegionState>({ address: null, prefix: '' });
  /** The views that failed, by the id of the navigation, so that the next one tries them again. */
  readonly #faults = new Map<number, Map<View, TraverseError>>();
  #reader?: Subscription;
  #readKey?: string;
  #isPublishing = false;

  readonly address: Signal<ShownAddress | null> = computed(() => this.#state().address);
  readonly snapshot: Signal<RegionSnapshot> = computed(() => this.#snapshotOf(this.#state()), {
    equal: isSame,
  });
  /** The snapshot that was published last. */
  current: RegionSnapshot = untracked(this.snapshot);
  /** Emits each new snapshot, after the renderers have had it. */
  readonly changes = new Subject<RegionSnapshot>();
  readonly renderers = new Set<RegionRenderer>();

  /** How many elements show this tile and follow the page. */
  followers = 0;
  /** The id of the load that gave this tile an address of its own, or 0. */
  loadId = 0;
  /** The elements of this tile are all gone, so it is no reader. */
  isRemoved = false;
  /** The URL says what this tile shows, so it never follows the page. */
  declare isInUrl?: boolean;

  /** @param tile the tile's name, or undefined for the page */
  constructor(readonly tile?: string) {}

  /** Catches up with the store. */
  sync(): void {
    const { state } = this.#store;
    const { prefix } = state;
    const address = addressIn(state, this.tile);
    const { context, error } = contentAt(state.cache, address);
    const old = this.#state();
    if (
      address !== old.address ||
      prefix !== old.prefix ||
      context !== old.context ||
      error !== old.error
    ) {
      const isFollowing = this.tile !== undefined && address === state.page;
      for (const id of this.#faults.keys()) if (id < (address?.id ?? 0)) this.#faults.delete(id);
      this.#state.set({ address, prefix, isFollowing, context, error });
      this.publish();
    }
    this.#read(this.isRemoved ? null : this.#state().address);
  }

  /** Tells the renderers and the subscribers of the snapshot, if it has changed. */
  publish(): void {
    // A subscriber may navigate. The others must get this snapshot before they get the next.
    if (this.#isPublishing) return;
    this.#isPublishing = true;
    try {
      for (let next; (next = untracked(this.snapshot)) !== this.current;) {
        this.current = next;
        if ('thrown' in next) this.#store.report(next.thrown);
        if (next.address && next.candidate && !next.component)
          this.loadView(next.address, next.candidate.view).subscribe();
        for (const renderer of this.renderers) renderer.update(next);
        this.changes.next(next);
      }
    } finally {
      this.#isPublishing = false;
    }
  }

  /** Looks up the view for an address. Without an `id`, views that have failed there count again. */
  choose(
    address: Address & { id?: number },
    { context, error } = contentAt(this.#store.state.cache, address),
  ): Choice {
    const { prefix } = this.#store.state;
    const faults = this.#faults.get(address.id ?? 0);
    return this.#views.choose({ address, prefix, context, error, tile: this.tile, faults });
  }

  /** Loads a lazy view. If that fails, the address gets an error view. */
  loadView(address: ShownAddress, view: View): Observable<void> {
    return from(this.#lazyViews.load(view)).pipe(
      catchError((thrown: unknown) => {
        const message = `The view "${view.name}" could not be loaded. ${toTraverseError(thrown, '').message}`;
        return of(
          this.fail(address, view, thrown, { kind: 'lazy-load', path: address.path, message }),
        );
      }),
    );
  }

  /** Notes that a view cannot be shown at an address, which then gets an error view. */
  fail({ id }: ShownAddress, view: View, thrown: unknown, error: TraverseError): void {
    this.#faults.set(id, new Map(this.#faults.get(id)).set(view, error));
    this.#store.report(thrown);
    this.#state.update((state) => ({ ...state }));
    this.publish();
  }

  /** The action that goes to an address in place of the one on show. */
  replacing(next: Address): Traverse | LoadTile {
    const { page, location } = this.#store.state;
    const path = formatAddress(next);
    if (this.tile !== undefined) return new LoadTile({ tile: this.tile, path });
    return new Traverse(path, {
      replace: true,
      navigate: !page || location === formatAddress(page),
    });
  }

  /** Goes again to the address on show. */
  retry(): void {
    const { address } = this.current;
    if (address) this.#store.dispatch(this.replacing(address));
  }

  #read(address: Address | null): void {
    if (address?.key === this.#readKey) return;
    const left = this.#reader;
    this.#readKey = address?.key;
    this.#reader = address ? this.#readers.add({ address }) : undefined;
    left?.unsubscribe();
    // A tile that returns, or a state that was put back, may lack its entry.
    const entry = this.#store.entry(address?.key ?? '');
    if (address?.key && (!entry || entry.needsLoad)) this.#loader.request(address);
  }

  #snapshotOf(state: RegionState): RegionSnapshot {
    const { address } = state;
    let choice = address ? this.choose(address, state) : {};
    const isErrorView =
      choice.error && (!choice.candidate || choice.candidate.view.kind === 'error');
    // A tile that follows the page does not repeat its error, and need not have a view for every page.
    if (isErrorView && state.isFollowing && (state.error ?? choice.error?.kind === 'no-view'))
      choice = {};

    const { candidate, error } = choice;
    const component = candidate ? (candidate.component ?? null) : error ? ErrorView : null;
    const target = fullTarget(
      state,
      candidate?.view.kind === 'view' ? candidate : undefined,
      component,
    );
    return Object.assign({ address, component, target }, choice);
  }
}

function isSame(a: RegionSnapshot, b: RegionSnapshot): boolean {
  return (
    a.target.context === b.target.context &&
    a.address === b.address &&
    a.component === b.component &&
    a.candidate?.view === b.candidate?.view &&
    a.target.prefixedPath === b.target.prefixedPath &&
    isSameError(a.error, b.error)
  );
}

/** A lookup makes its errors anew each time. */
export function isSameError(a: TraverseError | undefined, b: TraverseError | undefined): boolean {
  return a?.kind === b?.kind && a?.message === b?.message && a?.body === b?.body;
}
