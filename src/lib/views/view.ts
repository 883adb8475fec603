import { EnvironmentInjector, Type } from '@angular/core';
import { AnyContext, Target } from '../actions/target';
import { QueryParams } from '../address/query';
import { MaybeAsync } from '../async/later';

/** What a view's `when` predicate decides on. */
export interface ViewRequest<T = AnyContext> {
  readonly context: T;
  /** The context's path, without view and query. */
  readonly path: string;
  readonly query: QueryParams;
  readonly subpath: readonly string[];
}

/** Where a navigation is going. A guard sees it before there is a context. */
export type GuardTarget = Omit<Target, 'context' | 'component'>;

/** What may be said of any view, tile or error view. */
export interface ViewOptions<T = AnyContext> {
  /** Passes the view over unless true. It runs in an injection context and may read signals. */
  readonly when?: (request: ViewRequest<T>) => boolean;
  /** What `withPermissions` must grant. A refusal shows the `forbidden` error view. */
  readonly permission?: string;
  /** A layout with `<traverser-outlet>` or `<ng-content>` in it. Views that share one keep it. */
  readonly wrapper?: Type<unknown>;
  /** Shows a view for `*` even where the context cannot be loaded, as a login form must. */
  readonly contextless?: boolean;
  /** The document's title under `withTitle`, whose own function it overrides. It may read signals. */
  readonly title?: string | ((target: Target<T>) => string | null | undefined);
  /** The HTTP status of a page that is rendered on a server with this view. */
  readonly status?: number | ((target: Target<T>) => number | undefined);
  /** That page's `Cache-Control`. A page with private data is `private` whatever this says. */
  readonly cacheControl?: string | ((target: Target<T>) => string | undefined);
  /** Under `withKeepAlive`, keeps the page's view for Back and Forward in place of destroying it. */
  readonly keepAlive?: boolean;
  /** Vetoes leaving by giving false. A method `canLeave(next)` on the component does the same. */
  readonly canLeave?: (component: AnyContext, next: GuardTarget) => MaybeAsync<boolean>;
}

/** The components of a lazy NgModule for one view name, by marker. */
export interface ViewMapping {
  readonly name: string;
  readonly components: Readonly<Record<string, Type<unknown>>>;
}

/** The static side of a lazy NgModule. */
export interface ModuleWithViews {
  readonly traverserViews?: readonly ViewMapping[];
  readonly traverserTiles?: readonly ViewMapping[];
}

/** Loads a component, or an NgModule that lists its views. */
export type LazyView = () => PromiseLike<Type<unknown> | { readonly default: Type<unknown> }>;

/** A view, a tile or an error view, as `withViews`, `withTiles` and `withErrorViews` take it. */
export type ViewDefinition<T = AnyContext> = ViewOptions<T> & {
  /** `view` by default. */
  readonly name?: string;
  /** A marker, or for an error view a kind. `*` matches any. */
  readonly for: string | readonly string[];
} & (
    | { readonly component: Type<unknown>; readonly loadComponent?: never }
    | { readonly loadComponent: LazyView; readonly component?: never }
  );

export type ViewKind = 'view' | 'tile' | 'error' | 'block';

/** A registered view, for one name and one marker. Loading fills in `component` or `mappings`. */
export interface View extends ViewOptions {
  readonly kind: ViewKind;
  readonly name: string;
  readonly marker: string;
  readonly loadComponent?: LazyView;
  component?: Type<unknown>;
  mappings?: readonly ViewMapping[];
  /** That of the lazy NgModule that declares the component. */
  injector?: EnvironmentInjector;
}
