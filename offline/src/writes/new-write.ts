import { inject } from '@angular/core';
import { ɵOpenWrite as OpenWrite } from 'ngrx-traverser';
import { contextOf } from 'ngrx-traverser/extend';
import { StoredWrite } from '../storage/format';
import { Queue } from '../storage/write-store';
import { digestOf } from './digest';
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
    const ahead = pending
      .filter(({ stored }) => stored.write.kind === 'save' && isSameResource(stored, asked))
      .at(-1);

    function addTo(queue: Queue, owner: string): void {
      const endingOf = ({ ending, stored }: ShownWrite): ShownWrite['ending'] =>
        ending ?? queue.endings.get(stored.id);
      let added = { ...asked, owner };
      // A refresh may have brought someone else's change, which the pending saves hide.
      if (
        ahead &&
        write.kind !== 'create' &&
        (!asked.isEtagRequired || etag === ahead.stored.etag)
      ) {
        const before = queue.writes.find(({ id }) => id === ahead.stored.id) ?? ahead.stored;
        const ending = endingOf(ahead);
        const inherited = ending?.isAccepted ? ending.basedOn : before.etag;
        added =
          inherited || !etag
            ? {
                ...added,
                etag: inherited,
                seen: before.seen,
                isBehind: added.isBehind || before.isBehind,
              }
            : // The save before it was made before the resource was loaded, and knows no version.
              { ...added, isBehind: true };
      }
      for (const earlier of pending) {
        const ending = endingOf(earlier);
        if (ending?.isAccepted) added = rebase(added, earlier.stored, ending);
      }
      queue.writes.push(added);
    }
    return { shown: { open, stored: asked }, addTo };
  };
}

/** `crypto.randomUUID` needs HTTPS. */
function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
