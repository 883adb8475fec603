import { inject } from '@angular/core';
import { ɵOpenWrite as OpenWrite } from 'ngrx-traverser';
import { contextOf } from 'ngrx-traverser/extend';
import { Ending, StoredWrite } from '../storage/format';
import { Queue } from '../storage/write-store';
import { digestOf } from './digest';
import { FamiliarWrites } from './familiar-writes';
import { injectRebase, isSameResource } from './rebase';
import { ShownWrite, ShownWrites } from './shown-writes';

export interface NewWrite {
  readonly shown: ShownWrite;
  /** Puts it at the end of the queue, based on the writes that the person saw pending. */
  addTo(queue: Queue, owner: string): void;
}

/** Gives the function that notes what a write is based on, at the moment when it is asked for. */
export function injectNewWrite(): (
  open: OpenWrite,
  owner: string,
  isBehindCall: boolean,
) => NewWrite {
  const { all } = inject(ShownWrites);
  const familiar = inject(FamiliarWrites);
  const rebase = injectRebase();

  return (open, lastOwner, isBehindCall) => {
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    const { id: number, ...write } = open.write;
    const entry = write.kind === 'create' ? undefined : open.entry;
    const etag = open.requiredEtag ?? entry?.headers?.['etag'];
    // The cache may have a newer version than the one whose ETag the caller passed.
    const isBase = entry?.context !== undefined && etag === entry.headers?.['etag'];
    const isOutdated = isBase && open.awaitsVersion;
    const asked: StoredWrite = {
      id: randomId(),
      owner: lastOwner,
      write,
      etag,
      isEtagRequired: !!open.requiredEtag,
      // With the pending saves, which the person has seen too.
      seen: isBase ? digestOf(contextOf(entry)) : undefined,
      isBehind: !!etag && (isBehindCall || isOutdated),
    };
    const pending = [...all.values()].filter(({ stored }) => !stored.error);
    // A caller that passes an ETag has its own idea of the resource, which other tabs have not reached.
    const known = pending.filter(({ stored }) => !asked.isEtagRequired || familiar.has(stored.id));
    const ahead = known.filter(({ stored }) => isSaveTo(asked, stored)).at(-1);

    // A reset takes this tab's own writes off the list for a moment.
    const knownIds = new Set([...familiar.own, ...known.map(({ stored }) => stored.id)]);
    familiar.own.add(asked.id);

    function withRivals(added: StoredWrite, others: readonly StoredWrite[]): StoredWrite {
      const found = others.filter((each) => isSaveTo(added, each) && !knownIds.has(each.id));
      const rivals = new Set([...(added.rivals ?? []), ...found.map(({ id }) => id)]);
      return rivals.size ? { ...added, rivals: [...rivals] } : added;
    }

    function addTo(queue: Queue, owner: string): void {
      const endingOf = ({ ending, stored }: ShownWrite): ShownWrite['ending'] =>
        ending ?? queue.endings.get(stored.id);
      let added = withRivals(
        { ...asked, owner },
        pending.map(({ stored }) => stored),
      );
      // The digest has their fields, which the person may not have seen.
      if (added.rivals) added = { ...added, seen: undefined };
      if (
        ahead &&
        write.kind !== 'create' &&
        (!asked.isEtagRequired || etag === ahead.stored.etag)
      ) {
        const before = queue.writes.find(({ id }) => id === ahead.stored.id) ?? ahead.stored;
        added = inherit(added, before, endingOf(ahead));
      }
      for (const earlier of pending) {
        const ending = endingOf(earlier);
        if (ending?.isAccepted) added = rebase(added, earlier.stored, ending);
      }
      // Last, since a move may have changed its address.
      queue.writes.push(withRivals(added, queue.writes));
    }
    return { shown: { open, stored: asked }, addTo };
  };
}

function isSaveTo(write: StoredWrite, other: StoredWrite): boolean {
  return other.write.kind === 'save' && !other.error && isSameResource(other, write);
}

/** Takes the base of the save before it. A refresh may have brought someone else's change, which that hides. */
function inherit(write: StoredWrite, before: StoredWrite, ending: Ending | undefined): StoredWrite {
  const rivals = before.rivals ? [...before.rivals, ...(write.rivals ?? [])] : write.rivals;
  const next = { ...write, rivals, isOvertaken: before.isOvertaken };
  const etag = ending?.isAccepted ? ending.basedOn : before.etag;
  // That save was made before the resource was loaded, and knows no version.
  if (!etag && write.etag) return { ...next, isBehind: true };
  return { ...next, etag, seen: before.seen, isBehind: write.isBehind || before.isBehind };
}

/** `crypto.randomUUID` needs HTTPS. */
function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
