import { inject, Injectable } from '@angular/core';
import { STORED } from '../actions/internal-actions';
import { PendingWrite, WRITE_ACCEPTED } from '../actions/internal-write-actions';
import { parentPath } from '../address/address';
import { parseAddress } from '../address/parse';
import { Pattern } from '../address/pattern';
import { CacheWrites } from '../effects/cache-writes';
import { TraverseError } from '../errors/traverse-error';
import { Entry } from '../reducers/entry';
import { Loader } from '../loading/loader';
import { TraversalStore } from '../store/traversal-store';
import { DeletedPages } from './deleted-pages';
import { isResource } from './fields';
import { Job } from './queued-write';
import { entriesAt, shownKey } from './layers';
import { Receipt } from './writers';

const only = (key: string): Pattern => ({ key, self: true, below: false });
const subtree = (key: string): Pattern => ({ key, self: true, below: true });

function parentsOf(keys: readonly string[]): string[] {
  const paths = keys.map((key) => parseAddress(key).path);
  return paths.filter((path) => path !== '/').map(parentPath);
}

/** Brings the cache up to date with what a write did to the backend, or may have done. */
@Injectable({ providedIn: 'root' })
export class Aftermath {
  private readonly store = inject(TraversalStore);
  private readonly loader = inject(Loader);
  private readonly cache = inject(CacheWrites);
  private readonly deletedPages = inject(DeletedPages);

  accepted(job: Job, receipt: Receipt): void {
    const { id, kind, path } = job.write;
    if (kind === 'save') return this.saved(job, receipt);
    this.store.dispatch({ type: WRITE_ACCEPTED, id });
    if (kind === 'create') return this.created(job, receipt);
    this.cache.cleanMatches([only(parentPath(path))]);
    this.deletedPages.drop(subtree(path));
  }

  /** A plain refusal reloads nothing: a 401 or a 404 would take the form off the page. */
  failed(write: PendingWrite, { kind, status = 0 }: TraverseError): void {
    if (kind === 'conflict') this.cache.cleanMatches(this.keysOf(write.path).map(only));
    else if (status < 400 || status === 408 || status >= 500) this.unknown(write);
  }

  /** Loads again all that a write may have changed. */
  unknown({ kind, path }: PendingWrite): void {
    if (kind === 'create') {
      this.cache.cleanMatches([only(path), ...this.missingBelow(path)]);
    } else if (kind === 'save') {
      const keys = this.keysOf(path);
      this.cache.cleanMatches([...parentsOf(keys), ...keys].map(only));
    } else {
      this.cache.cleanMatches([only(parentPath(path)), subtree(path)]);
    }
  }

  private saved({ write: { id, path }, isOvertaken, base }: Job, receipt: Receipt): void {
    const entry = this.store.entry(path);
    const { etag } = receipt;
    const shown = this.store.entry(shownKey(this.store.state.cache, path));
    const context = isResource(receipt.context, shown?.context) ? receipt.context : undefined;
    const isCurrent =
      context !== undefined &&
      !isOvertaken &&
      !(entry?.stale || entry?.error || entry?.movedTo || this.loader.isLoading(path)) &&
      !!(etag || !base?.headers?.['etag']);
    const keys = this.keysOf(path);
    const outdated = isCurrent ? this.queriesOf(path) : keys.map(only);

    this.store.dispatch({ type: WRITE_ACCEPTED, id, saved: { context, etag, time: Date.now() } });
    this.loader.distrust([only(path)]);
    this.cache.cleanMatches([...outdated, ...parentsOf(keys).map(only)]);
  }

  private created({ write, isOvertaken }: Job, { path, context, url, etag }: Receipt): void {
    if (!path) return this.unknown(write);
    const isCurrent =
      !isOvertaken && isResource(context, write.changes) && !this.loader.isLoading(path);
    if (isCurrent) {
      const entry: Entry = { key: path, context, url, headers: { etag }, isWritten: true };
      this.store.dispatch({ type: STORED, resources: [entry], time: Date.now() });
      this.loader.distrust([only(path)]);
    }
    this.cache.cleanMatches([
      only(write.path),
      // A backend may file the new resource elsewhere.
      only(parentPath(path)),
      ...(isCurrent ? this.queriesOf(path) : [only(path)]),
      ...this.missingBelow(path).filter(({ key }) => parseAddress(key).path !== path),
    ]);
  }

  /** A path, and the key that it redirects to. */
  private keysOf(path: string): string[] {
    return [...new Set([path, shownKey(this.store.state.cache, path)])];
  }

  private queriesOf(path: string): Pattern[] {
    const keys = entriesAt(this.store.state.cache, path).map(({ key }) => key);
    return keys.filter((key) => key !== path).map(only);
  }

  /** The keys below a path whose readers have found nothing so far. */
  private missingBelow(path: string): Pattern[] {
    return this.loader
      .readAddresses([{ key: path, self: false, below: true }])
      .filter(({ key }) => this.store.entry(key)?.context === undefined)
      .map(({ key }) => only(key));
  }
}
