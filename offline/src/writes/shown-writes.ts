import { inject, Injectable } from '@angular/core';
import {
  ɵOpenWrite as OpenWrite,
  ɵReceipt as Receipt,
  ɵWriteAccess as WriteAccess,
} from 'ngrx-traverser';
import { parseAddress } from 'ngrx-traverser/extend';
import { Owner } from '../browser/owner';
import { Ending, StoredWrite } from '../storage/format';
import { Queue } from '../storage/write-store';
import { FamiliarWrites } from './familiar-writes';

/** A write of the queue, as this tab shows it. */
export interface ShownWrite {
  readonly open: OpenWrite;
  /** As it was last seen. It has an `order` once it has been in storage. */
  stored: StoredWrite;
  ending?: Ending;
}

/** Lists the current user's part of the queue in the store, as pending and failed writes. */
@Injectable({ providedIn: 'root' })
export class ShownWrites {
  readonly all = new Map<string, ShownWrite>();
  /** The backend's whole answers to what this tab has sent. Storage gets only their address and ETag. */
  readonly receipts = new Map<string, Receipt>();
  readonly #access = inject(WriteAccess);
  readonly #owner = inject(Owner);
  readonly #familiar = inject(FamiliarWrites);

  ids(): string[] {
    return [...this.all.keys()];
  }

  /** The writes that storage has lost, as when it was cleared. Another tab may have sent them before. */
  missingFrom({ writes, endings }: Queue): StoredWrite[] {
    const ids = new Set(writes.map(({ id }) => id));
    return [...this.all.values()]
      .map(({ stored }) => stored)
      .filter(({ id, order }) => order !== undefined && !ids.has(id) && !endings.has(id))
      .map((stored) => ({
        ...stored,
        order: undefined,
        sends: stored.sends || 1,
        sentEtag: stored.sentEtag ?? stored.etag,
      }));
  }

  follow({ writes, endings }: Queue): void {
    // Before all else, because it may notice another user, and so empty this list.
    const owner = this.#owner.current();
    for (const ending of [...endings.values()].sort((a, b) => (a.order ?? 0) - (b.order ?? 0)))
      this.#end(ending);
    for (const stored of writes) {
      const shown = this.all.get(stored.id);
      if (shown) this.#update(shown, stored);
      // An effect of the application may have logged out meanwhile.
      else if (stored.owner === owner && owner === this.#owner.last) this.#add(stored);
    }
  }

  #add(stored: StoredWrite): void {
    const { id, write, error } = stored;
    const open = this.#access.adopt(write);
    this.all.set(id, { open, stored });
    open.list({ storedAs: id, ...(error && { error }) });
  }

  #update(shown: ShownWrite, stored: StoredWrite): void {
    const { open, stored: before } = shown;
    shown.stored = stored;
    if (before.error) return;
    const { path, query, parent } = stored.write;
    const hasMoved =
      path !== open.write.path || query !== open.write.query || parent !== open.write.parent;
    if (hasMoved) open.list({ path, query, parent });
    if (stored.error) open.fail(stored.error);
  }

  #end(ending: Ending): void {
    const { id, isAccepted, to } = ending;
    const [shown, receipt] = [this.all.get(id), this.receipts.get(id)];
    this.all.delete(id);
    this.receipts.delete(id);
    this.#familiar.own.delete(id);
    if (!shown) return;
    shown.ending = ending;
    const { open, stored } = shown;
    // The new ETag fits this tab's context only if the write was based on that one.
    const etag = ending.basedOn === open.entry?.headers?.['etag'] ? ending.etag : undefined;
    if (isAccepted)
      return open.accept(receipt ?? { address: to ? parseAddress(to) : undefined, etag }, !receipt);
    const message = 'The write has failed, and was dismissed in another tab.';
    if (!stored.error) open.fail({ kind: 'unknown', path: stored.write.path, message });
    open.withdraw();
  }
}
