import { inject, Injectable } from '@angular/core';
import { STORED } from '../actions/internal-actions';
import { PendingWrite, Saved } from '../actions/internal-write-actions';
import { parentPath } from '../address/address';
import { parseAddress } from '../address/parse';
import { matches, Pattern } from '../address/pattern';
import { TraverseError } from '../errors/traverse-error';
import { injectClean } from '../loading/clean';
import { Invalidations } from '../loading/invalidations';
import { Readers } from '../loading/readers';
import { TraversalStore } from '../store/traversal-store';
import { injectDropDeleted } from './deleted-pages';
import { isResource } from './fields';
import { entriesAt, shownKey } from './layers';
import { QueuedWrite } from './queued-write';
import { Receipt } from './writers';

const only = (key: string): Pattern => ({ key, self: true, below: false });
const subtree = (key: string): Pattern => ({ key, self: true, below: true });

function parentsOf(keys: readonly string[]): string[] {
  const paths = keys.map((key) => parseAddress(key).path);
  return paths.filter((path) => path !== '/').map(parentPath);
}

/** Brings the cache up to date with what a write did to the backend, or may have done. */
@Injectable({ providedIn: 'root' })
export class CacheAfterWrite {
  readonly #store = inject(TraversalStore);
  readonly #readers = inject(Readers);
  readonly #invalidations = inject(Invalidations);
  readonly #cleanAction = injectClean();
  readonly #dropDeleted = injectDropDeleted();

  /** What the answer to a save says of the resource. Other writes give nothing. */
  savedOf({ kind, path }: PendingWrite, { context, etag }: Receipt): Saved | undefined {
    if (kind !== 'save') return undefined;
    const shown = this.#store.entry(shownKey(this.#store.state.cache, path));
    return {
      context: isResource(context, shown?.context) ? context : undefined,
      etag,
      time: Date.now(),
    };
  }

  accepted(queued: QueuedWrite, receipt: Receipt, saved: Saved | undefined): void {
    const { kind, path } = queued.write;
    if (saved) return this.#saved(queued, saved);
    if (kind === 'create') return this.#created(queued, receipt);
    this.#clean([only(parentPath(path))]);
    this.#dropDeleted(subtree(path));
  }

  /** A plain refusal reloads nothing: a 401 or a 404 would take the form off the page. */
  failed(write: PendingWrite, { kind, status = 0 }: TraverseError): void {
    if (kind === 'conflict') this.#clean(this.#keysOf(write.path).map(only));
    else if (status < 400 || status === 408 || status >= 500) this.unknown(write);
  }

  /** Loads again all that a write may have changed. */
  unknown({ kind, path }: PendingWrite): void {
    if (kind === 'create') {
      this.#clean([only(path), ...this.#missingBelow(path)]);
    } else if (kind === 'save') {
      const keys = this.#keysOf(path);
      this.#clean([...parentsOf(keys), ...keys].map(only));
    } else {
      this.#clean([only(parentPath(path)), subtree(path)]);
    }
  }

  #saved({ write: { path }, isOvertaken, base }: QueuedWrite, { context, etag }: Saved): void {
    const entry = this.#store.entry(path);
    const isCurrent =
      context !== undefined &&
      !isOvertaken &&
      !(entry?.isCleaned || entry?.error || entry?.movedTo || entry?.loading) &&
      !!(etag || !base?.headers?.['etag']);
    const keys = this.#keysOf(path);
    this.#invalidations.add(only(path));
    this.#clean([
      ...(isCurrent ? this.#queriesOf(path) : keys.map(only)),
      ...parentsOf(keys).map(only),
    ]);
  }

  #created({ write, isOvertaken }: QueuedWrite, { path, context, url, etag }: Receipt): void {
    if (!path) return this.unknown(write);
    const isCurrent =
      !isOvertaken && isResource(context, write.changes) && !this.#store.entry(path)?.loading;
    if (isCurrent) {
      const entries = [{ key: path, context, url, headers: { etag }, isWritten: true }];
      this.#store.dispatch({ type: STORED, entries, time: Date.now() });
      this.#invalidations.add(only(path));
    }
    this.#clean([
      only(write.path),
      // A backend may put the new resource in another folder.
      only(parentPath(path)),
      ...(isCurrent ? this.#queriesOf(path) : [only(path)]),
      ...this.#missingBelow(path).filter(({ key }) => parseAddress(key).path !== path),
    ]);
  }

  #clean(patterns: readonly Pattern[]): void {
    this.#store.dispatch(this.#cleanAction(patterns));
  }

  /** A path, and the key that it redirects to. */
  #keysOf(path: string): string[] {
    return [...new Set([path, shownKey(this.#store.state.cache, path)])];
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
