import {
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
  runInInjectionContext,
  Type,
} from '@angular/core';
import {
  LazyView,
  Target,
  ViewRequest,
  ɵCandidate as Candidate,
  ɵcandidatesFor as candidatesFor,
  ɵfailure as failure,
  ɵLazyViews as LazyViews,
  ɵqueryParams as queryParams,
  ɵViewRegistry as ViewRegistry,
} from 'ngrx-traverser';
import { Mounts } from 'ngrx-traverser/extend';
import { injectReport, messageOf } from '../report';
import { BLOCK_FORMAT, MarkedBlock, readBlocks } from './block-format';

/** What a block's `when` predicate decides on. All but `block` is that of the page, or the tile. */
export interface BlockRequest<T = Target['context']> extends ViewRequest {
  /** The block's data. */
  readonly block: T;
}

/** A component for blocks, as `withBlocks` takes it. */
export type BlockDefinition<T = Target['context']> = {
  /** A block's type, or several. `*` matches any. */
  readonly for: string | readonly string[];
  /** Passes the component over unless true. It runs in an injection context and may read signals. */
  readonly when?: (request: BlockRequest<T>) => boolean;
} & (
  | { readonly component: Type<unknown>; readonly loadComponent?: never }
  | { readonly loadComponent: LazyView; readonly component?: never }
);

/** The name that the application's own components are registered under. */
export const OWN_BLOCKS = 'app';

/** The names that a mount's default components are registered under. */
export const DEFAULT_BLOCKS = /* @__PURE__ */ new InjectionToken<string[]>('DEFAULT_BLOCKS');

/** Reads blocks in their mount's format, and finds their components by the views' lookup. */
@Injectable({ providedIn: 'root' })
export class BlockLookup {
  readonly report = injectReport();

  readonly #registry = inject(ViewRegistry);
  readonly #lazyViews = inject(LazyViews);
  readonly #mounts = inject(Mounts);
  readonly #injector = inject(EnvironmentInjector);
  readonly #loads = new WeakSet<Promise<void>>();

  read(value: unknown, path: string): MarkedBlock[] | undefined {
    return readBlocks(value, this.#mounts.provided(path, BLOCK_FORMAT));
  }

  /** The more specific marker first. Within a marker, the application's own before the mount's. */
  candidates({ markers }: MarkedBlock, path: string): Candidate[] {
    const names = [OWN_BLOCKS, ...(this.#mounts.provided(path, DEFAULT_BLOCKS) ?? [])];
    const namings = names.map((name) => ({ name, subpath: [] }));
    return markers.flatMap((marker) => candidatesFor(this.#registry, 'block', namings, [marker]));
  }

  /** It reads the target for a predicate alone, so that other blocks do not depend on the context. */
  fits({ view: { when } }: Candidate, { data }: MarkedBlock, target: () => Target): boolean {
    if (!when) return true;
    const { context, contextPath: path, query, subpath } = target();
    const request: BlockRequest = {
      block: data,
      context,
      path,
      query: queryParams(query.toString()),
      subpath,
    };
    return runInInjectionContext(this.#injector, () => when(request));
  }

  /** The registry announces the component once it is there. A failure is reported once for all blocks. */
  load({ view, marker }: Candidate): void {
    const load = this.#lazyViews.load(view);
    if (this.#loads.has(load)) return;
    this.#loads.add(load);
    load.catch((cause: unknown) => {
      const message =
        ngDevMode && `The component for "${marker}" blocks did not load. ${messageOf(cause)}`;
      this.report(Object.assign(failure(803, message), { cause }));
    });
  }
}
