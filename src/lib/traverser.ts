import { inject, Injectable, Type, untracked } from '@angular/core';
import { ofType } from '@ngrx/effects';
import { BehaviorSubject, defer, map, Observable, of, Subject } from 'rxjs';
import { TraverserEvent } from './actions/event-actions';
import { Traverse, TraverseOptions } from './actions/navigation-actions';
import { AnyContext, Target } from './actions/target';
import { EmptyTile, LoadTile } from './actions/tile-actions';
import { Types } from './actions/types';
import {
  CallService,
  CreateResource,
  DeleteResource,
  MoveOptions,
  MoveResource,
  SaveResource,
  UploadFile,
  WriteOptions,
  WriteRequest,
} from './actions/write-actions';
import { connectTraverseTo } from './navigation/connect-traverse-to';
import { fullTarget } from './views/full-target';
import { DEFAULT_VIEW, formatAddress, splitAddress, withViewKey } from './address/address';
import { queryParams } from './address/query';
import { AddressParts, withParts } from './address/with-parts';
import { BeforeTraverse } from './navigation/before-traverse';
import { injectExplain } from './navigation/explain';
import { CANCELLED, Outcome, promiseOutcome } from './store/outcome';
import { Runtime } from './effects/runtime';
import { WriteOutcome } from './writing/write-outcome';
import { toTraverseError } from './errors/to-traverse-error';
import { failure } from './errors/failure';
import { TraverseErrorKind } from './errors/traverse-error';
import { BrowserHistory } from './history/browser-history';
import { NAVIGATION_PREFIX } from './history/navigation-prefix';
import { contextOf } from './reducers/entry';
import { Addresses } from './mounts/addresses';
import { TraverserCache } from './loading/traverser-cache';
import { AnyAction, TraversalStore } from './store/traversal-store';
import { Explanation } from './views/explanation';
import { ContextOf, MarkerName } from './views/marker-types';
import { Region } from './views/region';
import { Regions } from './views/regions';
import { Fitting } from './views/typed-views';
import { LazyView, ViewOptions } from './views/view';
import { ViewRegistry } from './views/view-registry';
import { attach } from './writing/attachment';
import { CallOptions, UploadOptions } from './writing/editing-options';
import { jsonCopy } from './writing/json-copy';

/** Navigates, fills tiles and registers views. It is a facade: the store holds the truth. */
@Injectable({ providedIn: 'root' })
export class Traverser {
  private readonly store = inject(TraversalStore);
  private readonly addresses = inject(Addresses);
  private readonly cache = inject(TraverserCache);
  private readonly history = inject(BrowserHistory);
  private readonly prefix = inject(NAVIGATION_PREFIX);
  private readonly registry = inject(ViewRegistry);
  private readonly regions = inject(Regions);
  private calls = 0;
  private readonly explainer = injectExplain();

  /** The page's target. Before the first page its context is `{}` and its paths are empty. */
  readonly target: BehaviorSubject<Target> = targetOf(this.regions.page);

  /** The target of each tile that has been registered, shown or loaded, by name. */
  readonly tilesContexts: Record<string, BehaviorSubject<Target>> = Object.create(null);

  /** Emits whenever a tile's target changes. */
  readonly tileUpdates = new Subject<{ tile: string; target: Target }>();

  /** Asks before each navigation. Every subscriber must call `answer.next`; one `false` cancels. */
  readonly beforeTraverse: Observable<[answer: Subject<boolean>, path: string]> =
    inject(BeforeTraverse).questions;

  /** Emits what `beforeTraverse` made of each navigation. */
  readonly canTraverse: Subject<boolean> = inject(BeforeTraverse).verdicts;

  /** Emits each navigation that is asked for. Its `next` asks for one, as `traverse` does. */
  readonly traverseTo = new Subject<{ path: string; navigate: boolean }>();

  /** The steps of each navigation. They are actions, so `ofType` sees them too. */
  readonly events: Observable<TraverserEvent> = this.store.actions.pipe(
    ofType(
      Types.NavigationStart,
      Types.ContextFound,
      Types.ViewChosen,
      Types.NavigationEnd,
      Types.NavigationCancel,
      Types.NavigationError,
    ),
  );

  constructor() {
    inject(Runtime);
    const expose = (region: Region): void => {
      const tile = region.tile as string;
      this.tilesContexts[tile] = targetOf(region);
      region.changes.subscribe(({ target }) => this.tileUpdates.next({ tile, target }));
    };
    this.regions.tiles.forEach(expose);
    this.regions.addedTiles.subscribe(expose);
    untracked(() => this.registry.all('tile')).forEach(({ name }) => this.regions.tile(name));
    this.registry.changes.subscribe(({ kind, name }) => kind === 'tile' && this.regions.tile(name));
    connectTraverseTo(this.traverseTo);
  }

  /** Navigates to an address. With `false` the URL stays; `{ replace: true }` adds no entry. */
  traverse(path: string, navigate: boolean | TraverseOptions = true): Promise<Outcome> {
    return this.perform(
      new Traverse(path, typeof navigate === 'object' ? { ...navigate } : { navigate }),
    );
  }

  /** Traverses the browser's URL again. */
  traverseHere(includeQuery = true): Promise<Outcome> {
    const here = this.history.read();
    return includeQuery
      ? this.traverse(here, { replace: true, trigger: 'location' })
      : this.traverse(splitAddress(here)[0], false);
  }

  /** Shows an address in a tile. */
  loadTile(name: string, path: string): Promise<Outcome> {
    return this.perform(new LoadTile({ tile: name, path }));
  }

  /** Leaves a tile empty. */
  emptyTile(name: string): Promise<Outcome> {
    return this.perform(new EmptyTile({ tile: name }));
  }

  /** Shows changes at once in every reader of a path, and sends them to its Writer. */
  save(path: string, changes: AnyContext, options?: WriteOptions): Promise<WriteOutcome> {
    return this.write(
      path,
      changes,
      () => new SaveResource({ ...options, path, changes: jsonCopy(changes) }),
    );
  }

  /** Adds a resource below a parent. The outcome tells its path. */
  create(parent: string, body: AnyContext): Promise<WriteOutcome> {
    return this.write(parent, body, () => new CreateResource({ parent, body: jsonCopy(body) }));
  }

  /** Deletes a resource and what lies below it. A page in there moves to the parent. */
  remove(path: string, options?: WriteOptions): Promise<WriteOutcome> {
    return this.perform(new DeleteResource({ ...options, path }));
  }

  /** Gives a resource another parent, another name, or both. The page, tiles and readers follow. */
  move(path: string, options: MoveOptions): Promise<WriteOutcome> {
    return this.write(
      path,
      undefined,
      () => new MoveResource({ ...(jsonCopy(options ?? {}) as MoveOptions), path }),
    );
  }

  /** Adds a file below a parent. The outcome tells its path. The file never enters the store. */
  upload(parent: string, file: Blob, options: UploadOptions = {}): Promise<WriteOutcome> {
    const { fields, onProgress, signal } = options;
    const { name = '', type, size } = Object(file) as File;
    const payload = { parent, file: { name: options.name ?? name, type, size }, fields };
    return this.write(parent, fields, () =>
      attach(new UploadFile(jsonCopy(payload) as typeof payload), { file, onProgress, signal }),
    );
  }

  /**
   * Sends a request to a service of the backend. The outcome's `body` is the answer.
   *
   * @example
   * traverser.call('./@workflow/publish', { refresh: ['.'] });
   */
  call(path: string, options: CallOptions = {}): Promise<WriteOutcome> {
    const { method, refresh, headers, body } = options;
    const payload = { path, method, refresh };
    return this.write(path, undefined, () =>
      attach(new CallService(jsonCopy(payload) as typeof payload), {
        body: body === undefined ? body : jsonCopy(body),
        headers: { ...headers },
      }),
    );
  }

  /** Registers a view for a marker, or for any with `*`. */
  addView<M extends MarkerName, C extends Type<unknown>>(
    name: string,
    marker: M,
    component: C & Fitting<M, C>,
    options?: ViewOptions<ContextOf<M>>,
  ): void {
    this.registry.define('view', { ...options, name, for: marker, component });
  }

  /** Registers a view whose component, or NgModule, is loaded when it is first needed. */
  addLazyView<M extends MarkerName, L extends LazyView>(
    name: string,
    marker: M,
    loader: L & Fitting<M, Awaited<ReturnType<L>>>,
    options?: ViewOptions<ContextOf<M>>,
  ): void {
    this.registry.define('view', { ...options, name, for: marker, loadComponent: loader });
  }

  /** Registers what a tile shows for a marker, or for any with `*`. */
  addTile<M extends MarkerName, C extends Type<unknown>>(
    name: string,
    marker: M,
    component: C & Fitting<M, C>,
    options?: ViewOptions<ContextOf<M>>,
  ): void {
    this.registry.define('tile', { ...options, name, for: marker, component });
  }

  /** Registers a tile whose component, or NgModule, is loaded when it is first needed. */
  addLazyTile<M extends MarkerName, L extends LazyView>(
    name: string,
    marker: M,
    loader: L & Fitting<M, Awaited<ReturnType<L>>>,
    options?: ViewOptions<ContextOf<M>>,
  ): void {
    this.registry.define('tile', { ...options, name, for: marker, loadComponent: loader });
  }

  /** Registers the view for a kind of error, or for any with `*`. */
  addErrorView(kind: TraverseErrorKind, component: Type<unknown>, options?: ViewOptions): void {
    this.registry.define('error', { ...options, for: kind, component });
  }

  /**
   * Emits the context of an address once, without navigating. It fails with a `TraverseError`. With
   * a view's name it always asks the Resolver, and the answer is not cached.
   */
  resolve<T = AnyContext>(path: string, view?: string, query?: string): Observable<T> {
    return defer(() => {
      const written = this.addresses.parse(path);
      const address =
        query && !written.error
          ? this.addresses.parse(
              `?${query.replace(/^\?/, '').replaceAll('#', '%23')}`,
              () => written,
            )
          : written;
      const viewPath = view === DEFAULT_VIEW ? '' : (view ?? address.viewPath);
      // The answer may depend on the view, so such a call gets a key that nothing else shares.
      return this.cache.fetch(
        withViewKey({ ...address, viewPath }, viewPath && `${viewPath}#${++this.calls}`),
      );
    }).pipe(
      map((entry) => {
        if (entry?.error) throw entry.error;
        return (entry?.key.includes('#') ? entry.context : contextOf(entry)) as T;
      }),
    );
  }

  /** An address made absolute and canonical. An external one stays as it is; a bad one throws. */
  getFullPath(path: string): string {
    return this.addresses.parse(path).external ?? formatAddress(this.addresses.require(path));
  }

  /**
   * An absolute address with another view, query or fragment, for `traverse` and `traverseTo`. The
   * parts are plain text, and are encoded here. A bad or external address throws.
   *
   * @example
   * traverser.traverse(traverser.addressOf('/', { view: 'search', query: { q: typed } }));
   */
  addressOf(address: string, parts: AddressParts = {}): string {
    const whole = withParts(this.addresses.parse(address, this.regions.page.address), parts);
    if (whole.error) throw failure(6, whole.error.message);
    return formatAddress(whole);
  }

  /** As `addressOf`, but what the browser needs in an `href`: with the base href and the prefix. */
  urlOf(address: string, parts?: AddressParts): string {
    return this.history.href(this.addressOf(address, parts));
  }

  /**
   * Tells which view the page, or a tile, would show for an address, and why no other. It loads the
   * context, but asks no guard and loads no chunk. It never rejects.
   */
  explain(address: string, { tile }: { readonly tile?: string } = {}): Promise<Explanation> {
    return this.explainer(address, tile);
  }

  /** A new target that names no resource. */
  getEmptyTarget(): Target {
    const prefix = this.getPrefix();
    const target = fullTarget({ address: null, prefix });
    return {
      ...target,
      context: {},
      view: DEFAULT_VIEW,
      prefixedPath: prefix,
      prefixedContextPath: prefix,
    };
  }

  /** What is put before every URL. */
  getPrefix(): string {
    return this.prefix.value;
  }

  /** Sets what is put before every URL. Links follow at once, the browser's URL at the next navigation. */
  setPrefix(prefix: string): void {
    this.prefix.next(prefix);
  }

  /** Emits the page's query once: a string a name, an array where a name repeats. */
  getQueryParams<T = string | string[]>(): Observable<Record<string, T>> {
    return defer(() => {
      const query = this.store.state.page?.query ?? splitAddress(this.history.read())[1];
      return of(queryParams(query ?? '') as Record<string, T>);
    });
  }

  /** What is not JSON never becomes an action, since NgRx's runtime checks would end the store. */
  private write(
    path: string,
    changes: unknown,
    request: () => WriteRequest,
  ): Promise<WriteOutcome> {
    try {
      return this.perform(request());
    } catch (thrown) {
      this.store.report(thrown);
      return Promise.resolve({ status: 'failed', error: toTraverseError(thrown, path), changes });
    }
  }

  private perform(action: AnyAction): Promise<Outcome> {
    if (this.store.isDestroyed) return Promise.resolve(CANCELLED);
    const outcome = promiseOutcome(action);
    this.store.dispatch(action);
    return outcome;
  }
}

function targetOf(region: Region): BehaviorSubject<Target> {
  const target = new BehaviorSubject(region.current.target);
  region.changes.subscribe((snapshot) => target.next(snapshot.target));
  return target;
}
