import { computed, inject, Signal, signal, Type, untracked } from '@angular/core';
import { catchError, defer, from, Observable, of, Subject, Subscription, switchMap } from 'rxjs';
import { Place } from '../actions/internal-actions';
import { Traverse } from '../actions/navigation-actions';
import { Target } from '../actions/target';
import { LoadTile } from '../actions/tile-actions';
import { Address, formatAddress } from '../address/address';
import { toTraverseError } from '../errors/to-traverse-error';
import { TraverseError } from '../errors/traverse-error';
import { patched } from '../reducers/patched';
import { tileNamed } from '../reducers/state';
import { MaybeAsync } from '../store/later';
import { Readers } from '../loading/readers';
import { Content, contentAt } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { ErrorView } from './error-view';
import { fullTarget } from './full-target';
import { LazyViews } from './lazy-views';
import { View } from './view';
import { Choice, ViewLookup } from './view-lookup';

/** What a region shows. Without a component it is empty, or waits for a context or a chunk. */
export interface Scene extends Choice {
  readonly place: Place | null;
  readonly target: Target;
  readonly component: Type<unknown> | null;
}

/** What shows a region in the DOM. */
export interface Stage {
  /** Destroys the view at once unless it stays, so that it never sees its successor's context. */
  clearFor(scene: Scene): void;
  /** Asks the view on show, if going to `next` would destroy it. */
  canLeave(next: Address | null): MaybeAsync<boolean> | undefined;
  /** The element of the view on show, unless that is a wrapper. */
  viewElement(): HTMLElement | undefined;
}

/** The part of the state that a region depends on. */
interface Source extends Content {
  readonly place: Place | null;
  readonly prefix: string;
  readonly isFollowing: boolean;
}

/** The page or a tile: derives its scene from the store, the views and the permissions. */
export class Region {
  /** Emits each new scene, after the stages have cleared what does not stay. */
  readonly scenes = new Subject<Scene>();
  readonly stages = new Set<Stage>();
  /** How many elements show this tile and follow the page. */
  followers = 0;

  private readonly store = inject(TraversalStore);
  private readonly readers = inject(Readers);
  private readonly lookup = inject(ViewLookup);
  private readonly lazyViews = inject(LazyViews);
  private readonly source = signal<Source>({ place: null, prefix: '', isFollowing: false });
  /** By the id of the place, so that the next visit tries the view again. */
  private readonly faults = new Map<number, Map<View, TraverseError>>();
  private reader?: Subscription;

  readonly place: Signal<Place | null> = computed(() => this.source().place);
  readonly scene: Signal<Scene> = computed(() => this.compose(this.source()), {
    equal: isSameScene,
  });
  /** The scene that was published last. */
  current: Scene = untracked(this.scene);

  /** @param tile the tile's name, or undefined for the page */
  constructor(readonly tile?: string) {}

  /** Catches up with the store. */
  sync(): void {
    const { state } = this.store;
    const place =
      this.tile === undefined ? state.page : (tileNamed(state, this.tile)?.place ?? null);
    const old = this.source();
    if (place === old.place && state.prefix === old.prefix) return;

    const isFollowing = this.tile !== undefined && place?.id === state.page?.id;
    const left = place?.key === old.place?.key ? undefined : this.reader;
    if (place?.key !== old.place?.key) {
      this.reader = place ? this.readers.add(place, () => this.onEntry()) : undefined;
    }
    for (const id of this.faults.keys()) if (id < (place?.id ?? 0)) this.faults.delete(id);
    const { context, error } = contentAt(state.cache, place);
    this.source.set({ place, prefix: state.prefix, isFollowing, context, error });
    this.publish();
    left?.unsubscribe();
  }

  /** Tells the stages and the subscribers of the scene, if it has changed. */
  publish(): void {
    const scene = untracked(this.scene);
    if (scene === this.current) return;
    this.current = scene;
    // One who navigates on hearing of this scene must not have the next one overtake it.
    this.store.holding(() => {
      if ('thrown' in scene) this.store.report(scene.thrown);
      if (scene.place && scene.candidate && !scene.component) {
        this.loadView(scene.place, scene.candidate.view).subscribe();
      }
      this.stages.forEach((stage) => stage.clearFor(scene));
      this.scenes.next(scene);
    });
  }

  /** Chooses the view for a place that is not on show yet, and loads it if it is lazy. */
  prepare(place: Place): Observable<Choice> {
    return defer(() => {
      const { cache, prefix } = this.store.state;
      const choice = this.choose(place, prefix, contentAt(cache, place));
      return choice.candidate && !choice.candidate.component
        ? this.loadView(place, choice.candidate.view).pipe(switchMap(() => this.prepare(place)))
        : of(choice);
    });
  }

  choose(place: Place, prefix: string, { context, error }: Content): Choice {
    const faults = this.faults.get(place.id);
    return this.lookup.choose({ address: place, prefix, context, error, tile: this.tile, faults });
  }

  /** Notes that a view cannot be shown at a place, which then gets an error view. */
  fail(place: Place, view: View, thrown: unknown, error: TraverseError): void {
    this.faults.set(place.id, new Map(this.faults.get(place.id)).set(view, error));
    this.store.report(thrown);
    this.source.update((source) => ({ ...source }));
    this.publish();
  }

  /** Goes again to the address on show. */
  retry(): void {
    const { place } = this.current;
    if (!place) return;
    const path = formatAddress(place);
    const navigate = this.store.state.location === path;
    this.store.dispatch(
      this.tile === undefined
        ? new Traverse(path, { replace: true, navigate })
        : new LoadTile({ tile: this.tile, path }),
    );
  }

  private onEntry(): void {
    // One action may change the place too, and both must show in one step.
    this.sync();
    const old = this.source();
    const { context, error } = contentAt(this.store.state.cache, old.place);
    if (context === old.context && error === old.error) return;
    this.source.set(patched(old, { context, error }));
    this.publish();
  }

  private loadView(place: Place, view: View): Observable<void> {
    return from(this.lazyViews.load(view)).pipe(
      catchError((thrown: unknown) => {
        const message = `The view "${view.name}" could not be loaded. ${toTraverseError(thrown, '').message}`;
        return of(this.fail(place, view, thrown, { kind: 'lazy-load', path: place.path, message }));
      }),
    );
  }

  private compose(source: Source): Scene {
    const { place, prefix, context } = source;
    let choice = place ? this.choose(place, prefix, source) : {};
    const isErrorView =
      choice.error && (!choice.candidate || choice.candidate.view.kind === 'error');
    // A tile that follows the page does not repeat its error, and need not suit every page.
    const isSilent =
      isErrorView && source.isFollowing && (source.error ?? choice.error?.kind === 'no-view');
    if (isSilent) choice = {};

    const { candidate, error } = choice;
    const component = candidate ? (candidate.component ?? null) : error ? ErrorView : null;
    const naming = candidate?.view.kind === 'view' ? candidate : undefined;
    const target = fullTarget({ address: place, prefix, context }, naming, component);
    return Object.assign({ place, component, target }, choice);
  }
}

function isSameScene(a: Scene, b: Scene): boolean {
  return (
    a.place === b.place &&
    a.component === b.component &&
    a.candidate?.view === b.candidate?.view &&
    a.target.context === b.target.context &&
    a.target.prefixedPath === b.target.prefixedPath &&
    a.error?.kind === b.error?.kind &&
    a.error?.message === b.error?.message &&
    a.error?.body === b.error?.body
  );
}
