import { inject, Injectable, Injector } from '@angular/core';
import { firstValueFrom, forkJoin, share, timeout } from 'rxjs';
import { Stored, STORED } from '../../actions/internal-actions';
import { parseAddress } from '../../address/parse';
import { Runtime } from '../../effects/runtime';
import { Entry } from '../../reducers/entry';
import { injectFullUrl } from '../../mounts/base-url';
import { Addresses } from '../../mounts/addresses';
import { Loader } from '../../loading/loader';
import { Lifetime, LifetimePolicy } from '../../loading/freshness';
import { CurrentUser } from '../../store/current-user';
import { TraversalStore } from '../../store/traversal-store';
import { parseHttpDate } from '../http-time';
import { Snapshot } from './snapshot';

/** For how many milliseconds the application's start waits for private contexts. */
const MAX_WAIT = 3000;

/** The server's answers. They count as fresh for the first page, so that it needs no request. */
@Injectable({ providedIn: 'root' })
export class Transferred implements LifetimePolicy {
  readonly rank = 3;

  private readonly store = inject(TraversalStore);
  private readonly fullUrl = injectFullUrl();
  private readonly user = inject(CurrentUser, { optional: true });
  private readonly injector = inject(Injector);
  private readonly reserved = new Set<string>();

  adopt(snapshot: Snapshot): void {
    const { takenAt, entries } = withOrigin(snapshot, this.fullUrl('/'));
    const now = Date.now();
    for (const { key } of entries) this.reserved.add(key);
    for (const { age, headers, ...rest } of entries) {
      const entry = { ...rest, headers: headers && shiftDates(headers, now - takenAt) };
      this.store.dispatch({ type: STORED, entries: [entry], time: now - age });
    }
    if (!this.user || !snapshot.users) return;
    // The contexts are those of the server's user, who may not be the browser's.
    this.user.ɵowners = snapshot.users.map(([owner]) => owner);
    this.user.check();
  }

  /** Loads what the server has withheld. It rejects if that takes long, and the loads then go on. */
  async loadWithheld({ withheld }: Snapshot): Promise<unknown> {
    if (!withheld?.length) return undefined;
    // Lets the other initializers begin, since they may set up what the interceptors need.
    await Promise.resolve();
    this.injector.get(Runtime);
    // Not injected earlier, because the loader depends on this policy.
    const loader = this.injector.get(Loader);
    const addresses = this.injector.get(Addresses);
    const loads = withheld.map((text) =>
      loader.fetch(addresses.forView(parseAddress(text)), (address, from) => {
        this.reserved.add(address.key);
        return loader.obtain(address, from, true);
      }),
    );
    const all = forkJoin(loads).pipe(share({ resetOnRefCountZero: false }));
    return firstValueFrom(all.pipe(timeout(MAX_WAIT)));
  }

  /** Ends that exception: from now on they expire like any other answer. */
  release(): void {
    this.reserved.clear();
  }

  lifetimeOf({ key }: Entry): Lifetime | undefined {
    return this.reserved.has(key) ? { isReserved: true } : undefined;
  }
}

/**
 * A page that was prerendered, or rendered behind a proxy, knew the site by another origin. Its
 * links, in contexts and in headers, would all be external here.
 */
function withOrigin(snapshot: Snapshot, origin: string): Snapshot {
  if (!snapshot.origin || snapshot.origin === origin) return snapshot;
  return JSON.parse(JSON.stringify(snapshot).replaceAll(snapshot.origin, origin));
}

/** Puts `Date` and `Expires` on the browser's clock, against which freshness measures them. */
function shiftDates(headers: NonNullable<Stored['headers']>, by: number): Stored['headers'] {
  const shifted = { ...headers };
  for (const name of ['date', 'expires']) {
    const time = parseHttpDate(headers[name]);
    if (time !== undefined) shifted[name] = new Date(time + by).toUTCString();
  }
  return shifted;
}
