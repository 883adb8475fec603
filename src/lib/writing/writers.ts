import { inject, Injectable, InjectionToken, runInInjectionContext } from '@angular/core';
import { defer, map, Observable, of, race, switchMap, tap, throwError } from 'rxjs';
import { PendingWrite } from '../actions/internal-write-actions';
import { FileInfo } from '../actions/write-actions';
import { Address, cutPrefix, parentPath } from '../address/address';
import { decode } from '../address/encoding';
import { addressOfWrite, hasSameIds, idQuery } from '../address/write-address';
import { failure } from '../errors/failure';
import { noWriter } from './refuse-write';
import { Addresses } from '../mounts/addresses';
import { Answer } from '../mounts/answer';
import { BACKEND_BASE_URL } from '../mounts/base-url';
import { firstValue, observe } from '../async/later';
import { Mount, Mounts } from '../mounts/mounts';
import { TraversalStore } from '../store/traversal-store';
import { UploadProgress } from './attachment';
import { checkDestination, destinationOf } from './destination';
import { abortOf, addsChild, QueuedWrite } from './queued-write';
import { VARIANT_HAS_CHANGED } from './resets';
import { optionsOf } from './results';
import { watchOptions } from './unread-options';
import { EditingWriter, Writer, WriterOptions } from './writer';

/** Makes a Writer for a mount that has a base URL and no Writer, in that mount's injection context. */
export const HTTP_WRITER = /* @__PURE__ */ new InjectionToken<() => Writer>('HTTP_WRITER');

/** What an upload fails with when its signal stops it. Like a lost request, it may have been carried out. */
export const ABORTED = { kind: 'aborted', status: 0, message: 'The upload was aborted.' };

/** What the backend said when it accepted a write. */
export interface Receipt {
  /** Where a new resource is, or where a saved or moved one is if that is another path. */
  readonly address?: Address;
  readonly context?: unknown;
  readonly url?: string;
  readonly etag?: string;
}

/** What it takes to send a write. */
export type Sending = Pick<
  QueuedWrite,
  'write' | 'attachment' | 'base' | 'etag' | 'isEtagRequired'
> &
  Pick<WriterOptions, 'idempotencyKey'>;

/** Finds a path's Writer, and calls it. */
@Injectable({ providedIn: 'root' })
export class Writers {
  private readonly store = inject(TraversalStore);
  private readonly mounts = inject(Mounts);
  private readonly addresses = inject(Addresses);
  private readonly known = new Map<Mount, Writer>();

  /** Throws if there is none. */
  of(path: string): EditingWriter {
    const mount = this.mounts.of(path);
    const writer = this.known.get(mount) ?? this.find(mount);
    if (!writer) throw noWriter(path);
    this.known.set(mount, writer);
    return writer;
  }

  /** Throws if the Writer lacks the method that a write needs. */
  checkSupport({ kind, path }: PendingWrite): void {
    const isOptional = kind === 'move' || kind === 'upload' || kind === 'call';
    if (!isOptional || typeof this.of(path)[kind] === 'function') return;
    throw failure(
      310,
      ngDevMode &&
        `The Writer of ${path} has no ${kind}(). Implement that method of EditingWriter.`,
    );
  }

  send(queued: Sending): Observable<Receipt> {
    const { write, base, etag, isEtagRequired, idempotencyKey } = queued;
    const { kind } = write;
    // The Writer reads the variant itself, and would put one language's text into another.
    if (write.variant !== this.store.variant) return throwError(() => VARIANT_HAS_CHANGED);
    if (kind === 'move' && destinationOf(write) === write.path) return of({});
    const current = base?.context;
    const plain: WriterOptions = {
      ...optionsOf(write),
      ...(kind !== 'create' && { etag }),
      ...(isEtagRequired && { isEtagRequired }),
      ...(idempotencyKey && { idempotencyKey }),
      ...((kind === 'delete' || kind === 'move') && current !== undefined && { current }),
    };
    const isWatched = ngDevMode && kind !== 'upload' && kind !== 'call';
    const [options, warn] = isWatched ? watchOptions(plain, write.path) : [plain];
    return race(
      abortOf(queued).pipe(switchMap(() => throwError(() => ABORTED))),
      defer(() => observe(firstValue(this.invoke(queued, options)))),
    ).pipe(
      tap(warn),
      map((given) => this.receiptOf(write, given instanceof Answer ? given : new Answer(given))),
    );
  }

  private invoke({ write, base, attachment }: Sending, options: WriterOptions): unknown {
    const { changes, query } = write;
    const writer = this.of(write.path) as Required<EditingWriter>;
    const path = this.mounts.pathWithin(write.path);
    switch (write.kind) {
      case 'save':
        return writer.update(path, changes, base?.context, options);
      case 'create':
        return writer.create(path, changes, options);
      case 'delete':
        return writer.remove(path, options);
      case 'move': {
        // Another move may have come first, since it was asked for.
        checkDestination(write);
        const to = this.mounts.pathWithin(destinationOf(write));
        const name = decode(to.slice(to.lastIndexOf('/') + 1));
        return writer.move(path, { path: to, parent: parentPath(to), name }, options);
      }
      case 'upload': {
        const { file, signal, onProgress: listener } = attachment;
        // A fault in a progress bar must not fail the upload.
        const onProgress =
          listener &&
          ((progress: UploadProgress): void => this.store.attempt(() => listener(progress)));
        return writer.upload(path, named(file as Blob, write.file as FileInfo), {
          query,
          fields: changes,
          onProgress,
          signal,
        });
      }
      case 'call': {
        const { body, headers } = attachment;
        return writer.call(path, { method: write.method as string, query, body, headers });
      }
    }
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
    if (write.kind === 'call') return { context: context ?? undefined };
    const said = { context: context ?? undefined, url, etag: headers?.['etag'] };
    const found = location && this.addresses.parseLocation(location, addressOfWrite(write));
    if (write.kind === 'move') {
      // The URL that answered may be the old path, or a service of it.
      const isNew = found && !found.error && !cutPrefix(found.path, write.path);
      const to = isNew ? found : addressOfWrite({ path: destinationOf(write) });
      return { etag: said.etag, address: this.movedTo(write, to) };
    }
    if (addsChild(write)) {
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

function named(blob: Blob, { name, type }: FileInfo): File {
  return blob instanceof File && blob.name === name ? blob : new File([blob], name, { type });
}
