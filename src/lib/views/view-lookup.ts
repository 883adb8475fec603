import {
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
  runInInjectionContext,
} from '@angular/core';
import { Target } from '../actions/target';
import { Address, DEFAULT_VIEW } from '../address/address';
import { queryParams } from '../address/query';
import { toTraverseError } from '../errors/to-traverse-error';
import { TraverseError } from '../errors/traverse-error';
import { Marker } from '../mounts/marker';
import { Mounts } from '../mounts/mounts';
import { Content, orEmpty } from '../selectors/target-data';
import { Candidate, candidatesFor, Naming, namingsOf } from './candidates';
import { fullTarget } from './full-target';
import { View } from './view';
import { ViewRegistry } from './view-registry';

/** Decides whether the user has a permission for a target. It may read signals. */
export type PermissionPolicy = (permission: string, target: Target) => boolean;

export const PERMISSION_POLICY = /* @__PURE__ */ new InjectionToken<PermissionPolicy>(
  'PERMISSION_POLICY',
);

/** The Markers of `ngrx-traverser/backends` also read where a context came from. */
type AddressMarker = Marker & { ɵmarkAt?(context: unknown, address: Address): string[] };

/** What a view is needed for. */
export interface Lookup extends Content {
  readonly address: Address;
  readonly prefix: string;
  /** The name of the tile, or undefined for the page. */
  readonly tile?: string;
  /** The views that could not be loaded or created here, and why. */
  readonly faults?: ReadonlyMap<View, TraverseError>;
}

/** The outcome of a lookup. With an error, the candidate is its error view, or a contextless view. */
export interface Choice {
  readonly candidate?: Candidate;
  readonly error?: TraverseError;
  /** What a Marker, a predicate or the policy threw. */
  readonly thrown?: unknown;
}

/** Chooses the view for a context, or the error view for the reason why there is none. */
@Injectable({ providedIn: 'root' })
export class ViewLookup {
  readonly #registry = inject(ViewRegistry);
  readonly #mounts = inject(Mounts);
  readonly #injector = inject(EnvironmentInjector);

  choose(lookup: Lookup): Choice {
    try {
      const candidate = this.candidates(lookup).find(
        (each) =>
          (lookup.context !== undefined || each.view.contextless) && this.fits(each, lookup),
      );
      if (!candidate) {
        const error = lookup.context === undefined ? lookup.error : this.#noView(lookup);
        return error ? this.#chooseErrorView(lookup, error) : {};
      }
      const error = this.refusal(candidate, lookup) ?? lookup.faults?.get(candidate.view);
      return error ? this.#chooseErrorView(lookup, error) : { candidate, error: lookup.error };
    } catch (thrown) {
      return {
        ...this.#chooseErrorView(lookup, toTraverseError(thrown, lookup.address.path)),
        thrown,
      };
    }
  }

  /** In lookup order. */
  candidates(lookup: Lookup): Candidate[] {
    const { tile, address } = lookup;
    const markers = this.markers(lookup);
    return tile === undefined
      ? candidatesFor(this.#registry, 'view', namingsOf(address.viewPath), markers)
      : candidatesFor(this.#registry, 'tile', [{ name: tile, subpath: [] }], markers);
  }

  /** The context's markers, and then `*`. */
  markers({ address, context }: Pick<Lookup, 'address' | 'context'>): string[] {
    const marker: AddressMarker | null =
      context === undefined ? null : this.#mounts.of(address.path).injector.get(Marker, null);
    const marked = marker?.ɵmarkAt?.(context, address) ?? marker?.mark(context) ?? [];
    const names: string[] = [];
    for (const name of Array.isArray(marked) ? marked : [marked]) {
      if ((name || name === '') && name !== '*' && !names.includes(name)) names.push(name);
    }
    names.push('*');
    return names;
  }

  fits({ view: { when }, subpath }: Candidate, { address, context }: Lookup): boolean {
    if (!when) return true;
    const request = {
      context: orEmpty(context),
      path: address.path,
      query: queryParams(address.query),
      subpath,
    };
    return runInInjectionContext(this.#injector, () => when(request));
  }

  refusal(candidate: Candidate, lookup: Lookup): TraverseError | undefined {
    const { permission } = candidate.view;
    if (permission === undefined) return undefined;
    const policy = this.#injector.get(PERMISSION_POLICY, null);
    const target = fullTarget(lookup, candidate, candidate.component);
    // Only `true` grants: a promise, given by mistake, is truthy too.
    if (
      policy &&
      runInInjectionContext(this.#injector, () => policy(permission, target)) === true
    ) {
      return undefined;
    }
    const cure =
      ngDevMode && !policy ? ', and there is no policy to grant it. Add withPermissions()' : '';
    const message = `The view "${candidate.name}" needs the permission "${permission}"${cure}.`;
    return { kind: 'forbidden', path: lookup.address.path, message };
  }

  /** An error view that fails in any way gives way to the built-in one. */
  #chooseErrorView(lookup: Lookup, error: TraverseError): Choice {
    const naming: Naming = { name: DEFAULT_VIEW, subpath: [] };
    try {
      const candidate = candidatesFor(this.#registry, 'error', [naming], [error.kind, '*']).find(
        (each) => this.fits(each, lookup) && !this.refusal(each, lookup),
      );
      return candidate && !lookup.faults?.has(candidate.view) ? { candidate, error } : { error };
    } catch (thrown) {
      return { error, thrown };
    }
  }

  #noView(lookup: Lookup): TraverseError {
    const { tile, address } = lookup;
    const kind = tile === undefined ? 'view' : 'tile';
    let message = `No ${kind} "${tile ?? namingsOf(address.viewPath)[0].name}" fits ${address.path}.`;
    if (ngDevMode) {
      const known = this.#registry
        .all(kind)
        .map(
          ({ name, marker, when }) => `"${name}" for ${marker}${when ? ' with a predicate' : ''}`,
        );
      message +=
        ` Markers tried: ${this.markers(lookup).join(', ')}. Registered: ${known.join(', ') || 'none'}.` +
        ` Add one with ${tile === undefined ? 'withViews' : 'withTiles'}(), or check withMarker().`;
    }
    return { kind: 'no-view', path: address.path, message };
  }
}
