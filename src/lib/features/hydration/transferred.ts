import { inject, Injectable } from '@angular/core';
import { Stored, STORED } from '../../actions/internal-actions';
import { Entry } from '../../reducers/entry';
import { injectFullUrl } from '../../mounts/base-url';
import { Lifetime, LifetimePolicy } from '../../loading/freshness';
import { CurrentUser } from '../../store/current-user';
import { TraversalStore } from '../../store/traversal-store';
import { parseHttpDate } from '../http-time';
import { Snapshot } from './snapshot';

/** The server's answers. They count as fresh for the first page, so that it needs no request. */
@Injectable({ providedIn: 'root' })
export class Transferred implements LifetimePolicy {
  readonly rank = 3;

  private readonly store = inject(TraversalStore);
  private readonly fullUrl = injectFullUrl();
  private readonly user = inject(CurrentUser, { optional: true });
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
