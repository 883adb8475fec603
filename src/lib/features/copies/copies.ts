import { inject, Injectable } from '@angular/core';
import {
  COPIED,
  CopyChange,
  ERASED,
  LOADED,
  STATE_REPLACED,
  STORED,
  VARIANT_CHANGED,
} from '../../actions/internal-actions';
import { WRITE_ACCEPTED } from '../../actions/internal-write-actions';
import { injectClean } from '../../loading/clean';
import { diffEntries, EMPTY_CACHE } from '../../reducers/cache-tree';
import { Entry } from '../../reducers/entry';
import { State } from '../../reducers/state';
import { AnyAction, TraversalStore } from '../../store/traversal-store';
import { shownKey } from '../../writing/layers';
import { only } from '../../writing/resources';
import { parseHttpDate } from '../http-time';
import { News } from './change-copy';
import { CopyAges, CopyEvent } from './copy-ages';
import { injectCopyEvents } from './copy-events';
import { CopyIndex } from './copy-index';
import { addressOfKey, CopyFinder } from './find-copies';
import { injectRewriteHolder } from './rewrite-holder';

/** The age of an answer, and what has happened since. */
interface Missed {
  readonly time: number;
  readonly events: readonly CopyEvent[];
}

/** After each action: indexes the contexts that have changed, and brings their copies up to date. */
@Injectable({ providedIn: 'root' })
export class Copies {
  readonly index = new CopyIndex();
  readonly #store = inject(TraversalStore);
  readonly #clean = injectClean();
  readonly #finder = new CopyFinder();
  readonly #eventsOf = injectCopyEvents(this.#finder);
  readonly #rewrite = injectRewriteHolder(this.#finder);
  #ages = new CopyAges();
  /** The holders to look at, each with the events that it has yet to take. */
  readonly #due = new Map<string, CopyEvent[]>();
  /** The changes that were dispatched. Until they are reduced, no others are made. */
  #sent?: { readonly action: AnyAction; readonly due: ReadonlyMap<string, CopyEvent[]> };
  /** What the answer to the last accepted write may not know. A create's is stored one action later. */
  #missed?: Missed;
  #saves = new Map<string, News[]>();
  #seen: Pick<State, 'cache' | 'writes'> = { cache: EMPTY_CACHE };

  onAction(action: AnyAction): void {
    const { cache, writes } = this.#store.state;
    if ([ERASED, VARIANT_CHANGED, STATE_REPLACED].includes(action.type)) this.#forget();
    if (action.type === COPIED && action === this.#sent?.action) this.#noteReduced(action.changes);

    // Before the requests are noted, since this action may have ended one.
    const time = this.#timeOf(action);
    const events = time ? this.#eventsOf(action, time) : [];
    const arrived =
      time && (action.type === LOADED || action.type === STORED) ? action.entries : [];
    const changed: string[] = [];
    diffEntries(this.#seen.cache, cache, (key, entry) => {
      this.#ages.setRequest(key, entry?.loading);
      if (this.#reindex(key, entry)) changed.push(key);
    });
    for (const { key, isWritten } of arrived)
      this.#catchUp(key, isWritten ? this.#missed : this.#since(time));
    if (action.type === WRITE_ACCEPTED) {
      const { write, saved } = action;
      const missed = this.#since(this.#ages.askedAt(`#${write.id}`, 1));
      this.#missed = write.kind === 'create' ? missed : undefined;
      if (saved?.context !== undefined) this.#catchUp(shownKey(cache, write), missed);
    }
    if (writes !== this.#seen.writes) this.#noteWrites();
    for (const event of events) this.#announce(event);
    this.#ages.remember(events);

    if (writes !== this.#seen.writes) this.#readSaves();
    for (const key of changed) if (this.#hasLayer(key)) this.#add(key);
    this.#seen = { cache, writes };
    if (!this.#sent && this.#due.size) this.#send();
  }

  /** How old an action's data is. It is undefined for an answer that the reducer has ignored. */
  #timeOf(action: AnyAction): number | undefined {
    if (action.type === LOADED) {
      const askedAt = this.#ages.askedAt(action.key, action.request);
      // A context from storage comes with the time at which it was first loaded.
      return askedAt && Math.min(askedAt, action.time + 1);
    }
    const isOld = action.type === STORED && !action.entries[0]?.isGiven;
    return isOld ? action.time : this.#ages.now();
  }

  /** Tells whether the key holds copies in a context that is new. */
  #reindex(key: string, entry: Entry | undefined): boolean {
    const old = this.index.holders.get(key);
    const context = entry?.context;
    if (old?.context !== context) {
      const found = context === undefined ? undefined : this.#finder.find(key, context, old);
      this.index.set(key, found && { ...found, key, context });
    }
    const holds = this.index.holders.has(key);
    if (!holds || !this.#ages.has(key))
      this.#ages.setHolder(key, holds ? entry?.loadedAt : undefined);
    return holds || entry?.copied !== undefined;
  }

  /** An answer may have been on its way while its copies changed. */
  #catchUp(key: string, missed: Missed | undefined): void {
    if (!missed || !this.index.holders.has(key)) return;
    this.#ages.setHolder(key, missed.time);
    this.#due.delete(key);
    for (const event of missed.events) this.#offer(key, event);
  }

  #since(time: number | undefined): Missed | undefined {
    return time === undefined ? undefined : { time, events: this.#ages.since(time) };
  }

  /** A write is a request too, since its answer may be a context with copies. No key starts with `#`. */
  #noteWrites(): void {
    const idsIn = ({ writes = [] }: Pick<State, 'writes'>): number[] =>
      writes.filter((write) => !('error' in write)).map(({ id }) => id);
    const pending = new Set(idsIn(this.#store.state));
    for (const id of [...idsIn(this.#seen), ...pending])
      this.#ages.setRequest(`#${id}`, pending.has(id) ? 1 : undefined);
  }

  #announce(event: CopyEvent): void {
    const resources =
      event.kind === 'changed' ? [event.resource] : this.index.within(event.resource);
    const keys = new Set(resources.flatMap((resource) => [...this.index.holdersOf(resource)]));
    for (const key of keys) this.#offer(key, event);
  }

  #offer(key: string, event: CopyEvent): void {
    if (event.kind !== 'changed') return this.#add(key, event);
    if (!this.index.holders.get(key)?.places.has(event.resource)) return;
    // An answer from the browser's HTTP cache is older than its request.
    const heldSince = parseHttpDate(this.#store.entry(key)?.headers?.['date']);
    if (event.date && heldSince && event.date < heldSince) return;
    if (this.#ages.admit(key, event.resource, event.time)) this.#add(key, event);
  }

  #add(key: string, ...events: CopyEvent[]): void {
    this.#due.set(key, [...(this.#due.get(key) ?? []), ...events]);
  }

  #readSaves(): void {
    const { cache, writes = [], variant } = this.#store.state;
    const before = this.#saves;
    this.#saves = new Map();
    for (const write of writes) {
      if (write.kind !== 'save' || 'error' in write || write.variant !== variant) continue;
      const resource = this.#finder.resourceOf(addressOfKey(shownKey(cache, write)));
      const news = { fields: write.changes, replace: write.replace };
      this.#saves.set(resource, [...(this.#saves.get(resource) ?? []), news]);
    }
    for (const resource of [...before.keys(), ...this.#saves.keys()])
      for (const key of this.index.holdersOf(resource)) this.#add(key);
  }

  #hasLayer(key: string): boolean {
    const places = this.index.holders.get(key)?.places;
    return (
      this.#store.entry(key)?.copied !== undefined ||
      [...this.#saves.keys()].some((each) => places?.has(each))
    );
  }

  #send(): void {
    const due = new Map(this.#due);
    this.#due.clear();
    const rewrites = [...due].flatMap(([key, events]) => {
      const holder = this.index.holders.get(key);
      return this.#store.attempt(() => this.#rewrite(key, holder, events, this.#saves)) ?? [];
    });
    const changes = rewrites.flatMap(({ change }) => change ?? []);
    const outdated = rewrites.filter(({ isOutdated }) => isOutdated).map(({ key }) => only(key));
    if (changes.length) {
      this.#sent = { action: { type: COPIED, changes }, due };
      this.#store.dispatch(this.#sent.action);
    }
    if (outdated.length) this.#store.dispatch(this.#clean(outdated));
  }

  /** Another action may have changed a holder first. Its events are then applied again. */
  #noteReduced(changes: readonly CopyChange[]): void {
    for (const { key, context } of changes) {
      if (this.#store.entry(key)?.context === context) continue;
      this.#due.set(key, [...(this.#sent?.due.get(key) ?? []), ...(this.#due.get(key) ?? [])]);
    }
    this.#sent = undefined;
  }

  /** The cache has been swapped or erased, so it is indexed anew. */
  #forget(): void {
    for (const key of [...this.index.holders.keys()]) this.index.set(key, undefined);
    this.#ages = new CopyAges();
    this.#due.clear();
    this.#saves.clear();
    this.#sent = this.#missed = undefined;
    this.#seen = { cache: EMPTY_CACHE };
  }
}
