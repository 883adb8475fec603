import { inject, Injectable, InjectionToken, runInInjectionContext } from '@angular/core';
import { defer, map, Observable } from 'rxjs';
import { PendingWrite } from '../actions/internal-write-actions';
import { parseAddress } from '../address/parse';
import { noWriter } from './refuse-write';
import { Addresses } from '../mounts/addresses';
import { Answer } from '../mounts/answer';
import { BACKEND_BASE_URL } from '../mounts/base-url';
import { firstValue, observe } from '../async/later';
import { Mount, Mounts } from '../mounts/mounts';
import { QueuedWrite } from './queued-write';
import { Writer } from './writer';

/** Makes a Writer for a mount that has a base URL and no Writer, in that mount's injection context. */
export const HTTP_WRITER = /* @__PURE__ */ new InjectionToken<() => Writer>('HTTP_WRITER');

/** What the backend said when it accepted a write. */
export interface Receipt {
  /** The resource that it speaks of. After a create that may be unknown. */
  readonly path?: string;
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

  send({ write, base, etag }: QueuedWrite): Observable<Receipt> {
    const call = (): unknown => {
      const writer = this.of(write.path);
      const path = this.mounts.pathWithin(write.path);
      if (write.kind === 'create') return writer.create(path, write.changes);
      if (write.kind === 'delete') return writer.remove(path, { etag });
      return writer.update(path, write.changes, base?.context, { etag });
    };
    return defer(() => observe(firstValue(call()))).pipe(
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

  private receiptOf({ kind, path }: PendingWrite, answer: Answer): Receipt {
    if (kind === 'delete') return { path };
    const { context, url, headers, location } = answer;
    const said = { context: context ?? undefined, url, etag: headers?.['etag'] };
    const found = location ? this.pathOf(location, path) : path;
    if (kind === 'create') return found && found !== path ? { ...said, path: found } : {};
    // An answer from elsewhere, after a redirect, says nothing of the resource that was saved.
    return found === path ? { ...said, path } : { path };
  }

  private pathOf(location: string, written: string): string | undefined {
    const { path, error } = this.addresses.parseLocation(location, parseAddress(written));
    return error ? undefined : path;
  }
}
