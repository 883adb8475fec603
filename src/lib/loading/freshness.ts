import { inject, Injectable, InjectionToken } from '@angular/core';
import { Address } from '../address/address';
import { Resolver } from '../mounts/resolver';
import { TraversalStore } from '../store/traversal-store';
import { declaredMaxAge } from '../decorators/state-resolver';
import { Entry } from '../reducers/entry';
import { Mounts } from '../mounts/mounts';

/** For how many milliseconds an answer is fresh, and for how many more it may show while it reloads. */
export interface Lifetime {
  readonly maxAge?: number;
  readonly staleWhileRevalidate?: number;
  /** The answer was fetched ahead for a navigation, and is fresh whatever its `maxAge`. */
  readonly isReserved?: boolean;
}

/** A source of lifetimes. Of those that have an opinion, the highest `rank` wins. */
export interface LifetimePolicy {
  readonly rank: number;
  /** @param lower what the lower ranks have said */
  lifetimeOf(entry: Entry, lower: Lifetime): Lifetime | undefined;
}

export const LIFETIME_POLICIES = /* @__PURE__ */ new InjectionToken<LifetimePolicy[]>(
  'LIFETIME_POLICIES',
);

/**
 * - `fresh` needs no request.
 * - `stale` may be shown at once, and is loaded again.
 * - `expired` is loaded again, and a navigation waits for that.
 * - `unmanaged` has no `maxAge`: a navigation loads it again, and other readers do not.
 */
export type Verdict = 'fresh' | 'stale' | 'expired' | 'unmanaged';

/** The one rule for whether a cached answer will do. */
@Injectable({ providedIn: 'root' })
export class Freshness {
  readonly #store = inject(TraversalStore);
  readonly #mounts = inject(Mounts);
  readonly #policies = [...(inject(LIFETIME_POLICIES, { optional: true }) ?? [])].sort(
    (a, b) => a.rank - b.rank,
  );

  /** @param from the address that redirected here */
  of({ key }: Address, from?: Address): Verdict {
    const entry = this.#store.entry(key);
    if (entry?.loadedAt === undefined || entry.isCleaned || entry.error) return 'expired';
    if (from && cameWith(this.#store.entry(from.key), entry)) return 'fresh';
    const lifetime = this.#policies.reduce<Lifetime>(
      (lower, policy) => Object.assign(lower, policy.lifetimeOf(entry, lower)),
      {},
    );
    if (lifetime.isReserved) return 'fresh';
    const maxAge = declaredMaxAge(this.#mounts.provided(key, Resolver)) ?? lifetime.maxAge;
    if (maxAge === undefined) return 'unmanaged';

    const age = Date.now() - entry.loadedAt;
    // A clock that was set back says nothing of the age.
    if (age < 0 && maxAge < Infinity) return 'expired';
    if (age < maxAge) return 'fresh';
    return age < maxAge + (lifetime.staleWhileRevalidate ?? 0) ? 'stale' : 'expired';
  }
}

/** Whether an entry is the context that a redirect brought along. It needs no second request. */
export function cameWith(redirect: Entry | undefined, entry: Entry | undefined): boolean {
  return !!redirect?.broughtContext && redirect.loadedAt === entry?.loadedAt;
}
