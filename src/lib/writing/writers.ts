import { inject, Injectable, InjectionToken, runInInjectionContext } from '@angular/core';
import { defer, map, Observable, tap } from 'rxjs';
import { PendingWrite } from '../actions/internal-write-actions';
import { Address } from '../address/address';
import { addressOfWrite, hasSameIds, idQuery } from '../address/write-address';
import { noWriter } from './refuse-write';
import { Addresses } from '../mounts/addresses';
import { Answer } from '../mounts/answer';
import { BACKEND_BASE_URL } from '../mounts/base-url';
import { firstValue, observe } from '../async/later';
import { Mount, Mounts } from '../mounts/mounts';
import { QueuedWrite } from './queued-write';
import { optionsOf } from './results';
import { watchOptions } from './unread-options';
import { Writer, WriterOptions } from './writer';

/** Makes a Writer for a mount that has a base URL and no Writer, in that mount's injection context. */
export const HTTP_WRITER = /* @__PURE__ */ new InjectionToken<() => Writer>('HTTP_WRITER');

/** What the backend said when it accepted a write. */
export interface Receipt {
  /** Where a new resource is, or where a saved one is if that is another path. */
  readonly address?: Address;
  readonly context?: unknown;
  readonly url?: string;
  readonly etag?: string;
}

/** Finds a path's Writer, and calls it. */
@Injectable({ providedIn: 'root' })
export class Writers {
  private readonly mounts = inject(Mounts);
  private readonly addresses = inject(Addresses);
  private readonly known = new Map<Mount, Writer>();

  /** Throws if there is none. */
  of(path: string): Writer {
    const mount = this.mounts.of(path);
    const writer = this.known.get(mount) ?? this.find(mount);
    if (!writer) throw noWriter(path);
    this.known.set(mount, writer);
    return writer;
  }

  send({ write, base, etag, isEtagRequired }: QueuedWrite): Observable<Receipt> {
    const { kind, changes } = write;
    const current = base?.context;
    const plain: WriterOptions = {
      ...optionsOf(write),
      ...(kind !== 'create' && { etag }),
      ...(isEtagRequired && { isEtagRequired }),
      ...(kind === 'delete' && current !== undefined && { current }),
    };
    const [options, warn] = ngDevMode ? watchOptions(plain, write.path) : [plain];
    const call = (): unknown => {
      const writer = this.of(write.path);
      const path = this.mounts.pathWithin(write.path);
      if (kind === 'create') return writer.create(path, changes, options);
      if (kind === 'delete') return writer.remove(path, options);
      return writer.update(path, changes, current, options);
    };
    return defer(() => observe(firstValue(call()))).pipe(
      tap(warn),
      map((given) => this.receiptOf(write, given instanceof Answer ? given : new Answer(given))),
    );
  }

  private find(mount: Mount): Writer | null {
    const { injector } = mount;
    // Another mount's Writer would take the path, which has lost its prefix, for one of its own.
    const own = { self: mount !== this.mounts.root };
    const writer = injector.get(Writer, null, own);
    if (writer || injector.get(BACKEND_BASE_URL, null, own) === null) return writer;
    const make = injector.get(HTTP_WRITER, null);
    return make && runInInjectionContext(injector, make);
  }

  private receiptOf(write: PendingWrite, { context, url, headers, location }: Answer): Receipt {
    if (write.kind === 'delete') return {};
    const said = { context: context ?? undefined, url, etag: headers?.['etag'] };
    const found = location && this.addresses.parseLocation(location, addressOfWrite(write));
    if (write.kind === 'create') {
      const address = found && !found.error ? this.createdAt(write, found) : undefined;
      return address ? { ...said, address } : { context: said.context };
    }
    if (!found) return said;
    if (found.error) return {};
    if (found.path !== write.path) return { ...said, address: this.movedTo(write, found) };
    // An answer for another value of the `idParams` says nothing of the resource that was saved.
    return !found.query || hasSameIds(write, found.key) ? said : {};
  }

  /** The parent is not the new resource, and nor is the root, which a draft's URL may have for a path. */
  private createdAt(write: PendingWrite, { path, query }: Address): Address | undefined {
    if (this.mounts.pathWithin(path) === '/') return undefined;
    const found = addressOfWrite({ path, query: query || idQuery(write.query, write.idParams) });
    const isParent = path === write.path && (!query || found.key === addressOfWrite(write).key);
    return isParent ? undefined : found;
  }

  /** A resource keeps its query when it moves, unless that was all its name, as in `/?page_id=7`. */
  private movedTo(write: PendingWrite, { path, query }: Address): Address {
    const kept = this.mounts.pathWithin(write.path) === '/' ? '' : write.query;
    return addressOfWrite({ path, query: query || kept });
  }
}
