import { DestroyRef, inject, Injectable, PendingTasks } from '@angular/core';
import { AsyncSubject, Observable, Subscription } from 'rxjs';
import { FAILED, InternalAction, LOADING, Stored, STORED } from '../actions/internal-actions';
import { Address, formatAddress } from '../address/address';
import { matches, Pattern } from '../address/pattern';
import { isHttpFailure, toTraverseError } from '../errors/to-traverse-error';
import { TraversalStore } from '../store/traversal-store';
import { Invalidations } from './invalidations';
import { Readers } from './readers';
import { Reply, Requester } from './call-resolver';

interface Request {
  readonly address: Address;
  readonly askedAt: number;
  /** Emits once the outcome is in the store. A request that replaces this one inherits it. */
  readonly settled: AsyncSubject<void>;
  readonly life: Subscription;
  /** The context was changed after this was asked, so the answer may undo the change. */
  isOutdated?: boolean;
}

/** Makes every request, one a key at a time, and puts the outcome in the store. */
@Injectable({ providedIn: 'root' })
export class Loader {
  private readonly store = inject(TraversalStore);
  private readonly readers = inject(Readers);
  private readonly requester = inject(Requester);
  private readonly tasks = inject(PendingTasks);
  private readonly requests = new Map<string, Request>();
  private readonly invalidations = new Invalidations();

  constructor() {
    this.readers.abandoned.subscribe((key) => {
      if (this.end(key, true) || this.store.entry(key)?.stale)
        this.store.dispatch({ type: LOADING, key, loading: false });
    });
    this.readers.lost.subscribe((address) => this.load(address));
    inject(DestroyRef).onDestroy(() => this.requests.forEach(({ life }) => life.unsubscribe()));
  }

  /**
   * Starts a request unless one is under way, and emits when the store has its outcome. The key
   * must have a reader: when the last one leaves, the request is aborted and this only completes.
   *
   * @param reload a new request must get past the browser's cache
   */
  load(address: Address, reload = false): Observable<void> {
    const open = this.requests.get(address.key);
    return (open ?? this.start(address, reload || this.isDistrusted(address))).settled;
  }

  /** As `load`, but it replaces a request under way and gets past the browser's cache. */
  reload(address: Address): Observable<void> {
    return this.start(address, true).settled;
  }

  isLoading(key: string): boolean {
    return this.requests.has(key);
  }

  /** Loads again the keys with readers that match, and distrusts what the browser has of the rest. */
  invalidate(patterns: readonly Pattern[]): void {
    this.distrust(patterns);
    for (const address of this.readAddresses(patterns)) {
      // An earlier reload may have answered at once, and sent this key's readers away.
      if (this.readers.has(address.key)) this.reload(address);
    }
  }

  /** Has the next load of each key that matches get past the browser's cache. */
  distrust(patterns: readonly Pattern[]): void {
    patterns.forEach((pattern) => this.invalidations.add(pattern));
  }

  /** An address for each key with readers that matches. */
  readAddresses(patterns: readonly Pattern[]): Address[] {
    return this.readers
      .addresses()
      .filter(({ key }) => patterns.some((each) => matches(each, key)));
  }

  /** Notes that a context was changed in the store, which outdates an answer that is on its way. */
  noteChange(key: string): void {
    this.invalidations.add({ key, self: true, below: false });
    const request = this.requests.get(key);
    if (request) request.isOutdated = true;
  }

  /** Ends a key's request, if it has one, and lets those who wait for it read the store. */
  end(key: string, isAborted = false): boolean {
    const request = this.requests.get(key);
    this.requests.delete(key);
    if (!isAborted) request?.settled.next();
    request?.settled.complete();
    request?.life.unsubscribe();
    return !!request;
  }

  private start(address: Address, reload: boolean): Request {
    const { key } = address;
    const replaced = this.requests.get(key);
    const request: Request = {
      address,
      askedAt: Date.now(),
      settled: replaced?.settled ?? new AsyncSubject(),
      life: new Subscription(this.tasks.add()),
    };
    this.requests.set(key, request);
    replaced?.life.unsubscribe();

    let isAnswered = false;
    const settle = (outcome: InternalAction): void => {
      isAnswered = true;
      this.settle(request, outcome);
    };
    const subscription = this.requester.request(address, reload).subscribe({
      next: (reply) =>
        settle({ type: STORED, resources: this.resourcesOf(request, reply), time: Date.now() }),
      error: (thrown: unknown) => {
        settle({ type: FAILED, key, error: toTraverseError(thrown, address.path) });
        if (!isHttpFailure(thrown)) this.store.report(thrown);
      },
    });
    request.life.add(subscription);
    if (!isAnswered && !request.life.closed)
      this.store.dispatch({ type: LOADING, key, loading: true });
    return request;
  }

  private settle(request: Request, outcome: InternalAction): void {
    const { address } = request;
    if (request.life.closed) return;
    if (request.isOutdated) {
      // Those who wait get the changed context now, so that steady changes cannot starve them.
      this.requests.delete(address.key);
      this.start(address, true);
      request.settled.next();
      request.settled.complete();
      request.life.unsubscribe();
    } else {
      // The request stays listed until the store has its outcome, or a reader would repeat it.
      this.store.dispatch(outcome, () => request.life.closed || this.end(address.key));
    }
  }

  private resourcesOf({ address, askedAt }: Request, { answer, moved }: Reply): Stored[] {
    const { context, url, headers } = answer;
    if (!moved) return [{ key: address.key, context, url, headers }];
    const redirect = { key: address.key, movedTo: formatAddress(moved) };
    const isUsable =
      context !== undefined &&
      !this.isDistrusted(moved) &&
      this.invalidations.timeOf(moved.path) < askedAt;
    return isUsable ? [{ key: moved.key, context, url, headers }, redirect] : [redirect];
  }

  /** Whether the browser may hold an answer from before the key was last invalidated. */
  private isDistrusted({ key, path }: Address): boolean {
    const entry = this.store.entry(key);
    const answeredAt = entry?.isGiven ? -1 : (entry?.loadedAt ?? -1);
    return !!(entry?.stale || entry?.isWritten) || this.invalidations.timeOf(path) > answeredAt;
  }
}
