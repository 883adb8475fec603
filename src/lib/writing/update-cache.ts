import { inject, Injectable } from '@angular/core';
import { STORED } from '../actions/internal-actions';
import { PendingWrite, Saved, WRITE_MOVED } from '../actions/internal-write-actions';
import { Address } from '../address/address';
import { parseAddress } from '../address/parse';
import { matches, Pattern } from '../address/pattern';
import { TraverseError } from '../errors/traverse-error';
import { injectClean } from '../loading/clean';
import { Invalidations } from '../loading/invalidations';
import { Readers } from '../loading/readers';
import { TraversalStore } from '../store/traversal-store';
import { injectDropDeleted } from './deleted-pages';
import { destinationOf } from './destination';
import { isResource } from './fields';
import { entriesAt, shownKey } from './layers';
import { addsChild, QueuedWrite } from './queued-write';
import { only, Resources, subtree } from './resources';
import { Receipt } from './writers';

/** Brings the cache up to date with what a write did to the backend, or may have done. */
@Injectable({ providedIn: 'root' })
export class CacheAfterWrite {
  readonly #store = inject(TraversalStore);
  readonly #readers = inject(Readers);
  readonly #invalidations = inject(Invalidations);
  readonly #resources = inject(Resources);
  readonly #cleanAction = injectClean();
  readonly #dropDeleted = injectDropDeleted();

  /** What the answer to a save says of the resource. Other writes give nothing. */
  savedOf(write: PendingWrite, { context, etag }: Receipt): Saved | undefined {
    if (write.kind !== 'save') return undefined;
    const shown = this.#store.entry(shownKey(this.#store.state.cache, write));
    return {
      context: isResource(context, shown?.context) ? context : undefined,
      etag,
      time: Date.now(),
    };
  }

  accepted(queued: QueuedWrite, receipt: Receipt, saved: Saved | undefined): void {
    const { write } = queued;
    if (saved) return this.#saved(queued, saved);
    if (addsChild(write)) return this.#created(queued, receipt);
    if (write.kind === 'call') return this.#clean(queued.refresh);
    if (write.kind !== 'delete') return;
    this.#clean(this.#resources.listingsOf(write.path));
    this.#dropDeleted(write);
  }

  /** Whether a write went to a key that is known to redirect to that path, so that nothing has moved. */
  redirectsTo(write: PendingWrite, { path }: Address): boolean {
    return this.#pathsOf(write).includes(path);
  }

  /** Refreshes what listed a resource, and what lists it now. */
  moved(write: PendingWrite, to: Address): void {
    const { path } = write;
    this.#store.dispatch({ type: WRITE_MOVED, write, to });
    this.#clean(this.#listingsOf([path, to.path]).filter(({ key }) => key !== path));
  }

  /** A plain refusal reloads nothing: a 401 or a 404 would take the form off the page. */
  failed(queued: QueuedWrite, { kind, status = 0 }: TraverseError): void {
    const { write, refresh } = queued;
    if (kind === 'conflict')
      this.#clean(write.kind === 'call' ? refresh : this.#pathsOf(write).map(only));
    else if (status < 400 || status === 408 || status >= 500) this.unknown(queued);
  }

  /** Loads again all that a write may have changed. */
  unknown({ write, refresh }: QueuedWrite): void {
    const { kind, path } = write;
    if (kind === 'call') {
      this.#clean(refresh);
    } else if (addsChild(write)) {
      this.#clean([
        ...this.#resources.folder(path),
        ...this.#resources.namedFor(path),
        ...this.#missingBelow(path),
      ]);
    } else if (kind === 'save') {
      const paths = this.#pathsOf(write);
      this.#clean([
        ...this.#listingsOf(paths),
        ...paths.flatMap((each) => this.#resources.folder(each)),
      ]);
    } else {
      const paths = kind === 'move' ? [path, destinationOf(write)] : [path];
      this.#clean([...this.#listingsOf(paths), ...paths.map(subtree)]);
    }
  }

  #saved({ write, isOvertaken, base }: QueuedWrite, { context, etag }: Saved): void {
    const { path, query } = write;
    const entry = this.#store.entry(path);
    // A path is cleaned with all its queries, so only an answer for the bare path can be spared.
    const isCurrent =
      context !== undefined &&
      !query &&
      !isOvertaken &&
      !(entry?.isCleaned || entry?.error || entry?.movedTo || entry?.loading) &&
      !!(etag || !base?.headers?.['etag']);
    const paths = this.#pathsOf(write);
    this.#invalidations.add(only(path));
    this.#clean([
      ...(isCurrent ? this.#queriesOf(path) : paths.map(only)),
      ...paths.flatMap((each) => this.#resources.servicesOf(each)),
      ...this.#listingsOf(paths),
    ]);
  }

  #created(queued: QueuedWrite, { address, context, url, etag }: Receipt): void {
    if (!address) return this.unknown(queued);
    const { write, isOvertaken } = queued;
    const { path, query } = address;
    // The answer to an upload may echo the file.
    const isCurrent =
      write.kind === 'create' &&
      !query &&
      !isOvertaken &&
      isResource(context, write.changes) &&
      !this.#store.entry(path)?.loading;
    if (isCurrent) {
      const entries = [{ key: path, context, url, headers: { etag }, isWritten: true }];
      this.#store.dispatch({ type: STORED, entries, time: Date.now() });
      this.#invalidations.add(only(path));
    }
    this.#clean([
      ...this.#resources.folder(write.path),
      // A backend may put the new resource in another folder.
      ...this.#resources.listingsOf(path),
      ...(isCurrent ? this.#queriesOf(path) : [only(path)]),
      ...this.#missingBelow(path).filter(({ key }) => parseAddress(key).path !== path),
    ]);
  }

  #clean(patterns: readonly Pattern[]): void {
    if (patterns.length) this.#store.dispatch(this.#cleanAction(patterns));
  }

  /** The path of a write, and the one that it redirects to. */
  #pathsOf(write: PendingWrite): string[] {
    return [...new Set([write.path, parseAddress(shownKey(this.#store.state.cache, write)).path])];
  }

  #listingsOf(paths: readonly string[]): Pattern[] {
    return paths.flatMap((path) => this.#resources.listingsOf(path));
  }

  #queriesOf(path: string): Pattern[] {
    const keys = entriesAt(this.#store.state.cache, path).map(({ key }) => key);
    return keys.filter((key) => key !== path).map(only);
  }

  /** The keys below a path whose readers have found nothing so far. */
  #missingBelow(path: string): Pattern[] {
    const below = { key: path, self: false, below: true };
    return this.#readers
      .keys()
      .filter((key) => matches(below, key) && this.#store.entry(key)?.context === undefined)
      .map(only);
  }
}
