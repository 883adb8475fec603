import { inject } from '@angular/core';
import { ɵaddressOfWrite as addressOfWrite, ɵWriteAccess as WriteAccess } from 'ngrx-traverser';
import { parseAddress } from 'ngrx-traverser/extend';
import { Ending, StoredWrite } from '../storage/format';

export function isSameResource(a: StoredWrite, b: StoredWrite): boolean {
  return (
    a.owner === b.owner &&
    a.write.variant === b.write.variant &&
    addressOfWrite(a.write).key === addressOfWrite(b.write).key
  );
}

/**
 * Gives the function that brings a write up to date with an earlier one that was accepted: with its
 * ETag if both were based on one version, and with its new address.
 */
export function injectRebase(): (
  later: StoredWrite,
  accepted: StoredWrite,
  ending: Ending,
) => StoredWrite {
  const { relocation } = inject(WriteAccess);

  return (later, accepted, ending) => {
    if (later.owner !== accepted.owner) return later;
    const next = withVersion(later, accepted, ending);
    if (!ending.to || accepted.write.kind === 'create') return next;
    const relocate = relocation(accepted.write, parseAddress(ending.to));
    const { parent, query } = next.write;
    const [moved, newParent] = [
      relocate(addressOfWrite(next.write).key),
      parent && relocate(addressOfWrite({ path: parent, query }).key),
    ];
    if (!moved && !newParent) return next;
    const write = {
      ...next.write,
      ...(moved && { path: moved.path, query: moved.query || undefined }),
      ...(newParent && { parent: newParent.path }),
    };
    return { ...next, write };
  };
}

function withVersion(
  later: StoredWrite,
  accepted: StoredWrite,
  { basedOn, etag, changed }: Ending,
): StoredWrite {
  const { kind } = accepted.write;
  const follows =
    (kind === 'save' || kind === 'move') && later.write.kind !== 'create' && later.etag === basedOn;
  if (later.rivals?.includes(accepted.id)) return { ...later, isOvertaken: true };
  if (!follows || later.isOvertaken || !isSameResource(later, accepted)) return later;
  const seen = later.seen && { ...later.seen, ...changed };
  return etag && !later.isBehind
    ? { ...later, seen, etag }
    : { ...later, seen, isBehind: !!later.etag };
}
