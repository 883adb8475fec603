import { inject, Injectable, InjectionToken } from '@angular/core';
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
  lifetimeOf(entry: Entry): Lifetime | undefined;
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
  private readonly mounts = inject(Mounts);
  private readonly policies = [...(inject(LIFETIME_POLICIES, { optional: true }) ?? [])].sort(
    (a, b) => a.rank - b.rank,
  );

  of(entry: Entry | undefined): Verdict {
    if (entry?.loadedAt === undefined || entry.stale || entry.error) return 'expired';
    const lifetime = this.policies.reduce<Lifetime>(
      (lower, policy) => Object.assign(lower, policy.lifetimeOf(entry)),
      {},
    );
    if (lifetime.isReserved) return 'fresh';
    const maxAge = declaredMaxAge(this.mounts.resolverOf(entry.key)) ?? lifetime.maxAge;
    if (maxAge === undefined) return 'unmanaged';

    const age = Date.now() - entry.loadedAt;
    // A clock that was set back says nothing of the age.
    if (age < 0 && maxAge < Infinity) return 'expired';
    if (age < maxAge) return 'fresh';
    return age < maxAge + (lifetime.staleWhileRevalidate ?? 0) ? 'stale' : 'expired';
  }
}
