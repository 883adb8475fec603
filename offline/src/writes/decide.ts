import { TraverseError, ɵagreeOn as agreeOn, ɵoutlineOf as outlineOf } from 'ngrx-traverser';
import { StoredWrite } from '../storage/format';
import { agree, digestOf, fieldsOf } from './digest';

/** The resource as the backend has it just before a write, or why it would not say. */
export interface Found {
  readonly context?: unknown;
  readonly etag?: string;
  readonly error?: TraverseError;
}

export type Decision =
  | { readonly next: 'send'; readonly etag: string | undefined; readonly current?: unknown }
  | { readonly next: 'done' }
  | { readonly next: 'fail'; readonly error: TraverseError };

/** A request that the browser blocks, as for CORS, looks like a lost one each time. */
const MAX_SENDS = 5;

export function isStrong(etag: string | undefined): boolean {
  return !!etag && !etag.startsWith('W/');
}

/** For a write that has not reached the backend: sends it unless it would overwrite someone's change. */
export function decideFirstSend(stored: StoredWrite, found: Found, hasWaited: boolean): Decision {
  const { write, etag, isEtagRequired, seen, isBehind } = stored;
  const asAsked: Decision = { next: 'send', etag };
  // Only after a check, since a Writer may take its condition from the context too.
  const onFound: Decision = { next: 'send', etag: found.etag, current: found.context };
  // The backend says best why it refuses, and the Writer must enforce an ETag that the caller passed.
  if (found.context === undefined || write.kind === 'create') return asAsked;
  if (isSameVersion(etag, found.etag)) return { ...onFound, etag };
  if (!isBehind && (!hasWaited || isEtagRequired)) return asAsked;
  if (!isBehind && isStrong(etag)) return found.etag ? conflict(stored) : asAsked;

  // No ETag can decide, so the fields that it sets must be as the person saw them. A move sets none.
  if (write.kind === 'move') return onFound;
  if (!seen) return etag ? conflict(stored) : asAsked;
  const now = digestOf(found.context);
  return agree(seen, now, fieldsOf(write, seen, now)) || isSaved(stored, found)
    ? onFound
    : conflict(stored);
}

/** For a write whose answer was lost: it is sent again only where it cannot be carried out twice. */
export function decideResend(stored: StoredWrite, found: Found, honoursKey: boolean): Decision {
  const { write, sentEtag, sends = 0 } = stored;
  const isUnchanged = isStrong(sentEtag) && isSameVersion(sentEtag, found.etag);
  if ((honoursKey || isUnchanged) && sends < MAX_SENDS)
    return { next: 'send', etag: sentEtag, current: isUnchanged ? found.context : undefined };
  const isDeleted = write.kind === 'delete' && found.error?.kind === 'not-found';
  return isDeleted || isSaved(stored, found)
    ? { next: 'done' }
    : { next: 'fail', error: uncertain(stored) };
}

export function uncertain({ write: { path } }: StoredWrite): TraverseError {
  const message = `The answer to the write to ${path} was lost. It may or may not have been carried out.`;
  return { kind: 'uncertain', path, message };
}

function conflict({ write: { path } }: StoredWrite): Decision {
  const message = `${path} has changed while the write waited, so it was not sent.`;
  return { next: 'fail', error: { kind: 'conflict', path, message } };
}

function isSaved({ write }: StoredWrite, { context }: Found): boolean {
  return (
    write.kind === 'save' &&
    context !== undefined &&
    agreeOn(outlineOf(write), write.changes, context)
  );
}

/** A proxy that compresses makes an ETag weak. */
export function isSameVersion(a: string | undefined, b: string | undefined): boolean {
  return !!a && a.replace(/^W\//, '') === b?.replace(/^W\//, '');
}
