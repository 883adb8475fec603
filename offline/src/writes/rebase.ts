import { inject } from '@angular/core';
import {
  ɵapplyChanges as applyChanges,
  ɵPlainWrite as PlainWrite,
  ɵWriteAccess as WriteAccess,
} from 'ngrx-traverser';
import { parseAddress } from 'ngrx-traverser/extend';
import { Ending, StoredWrite } from '../storage/format';

export function keyOf({ path, query }: Pick<PlainWrite, 'path' | 'query'>): string {
  return parseAddress(query ? `${path}?${query}` : path).key;
}

export function isSameResource(a: StoredWrite, b: StoredWrite): boolean {
  return (
    a.owner === b.owner && a.write.variant === b.write.variant && keyOf(a.write) === keyOf(b.write)
  );
}

/**
 * Gives the function that brings a write up to date with an earlier one that was accepted: with its
 * ETag if both were based on one version, and with its new address.
 *
 * `context` is the resource as the backend's answer had it, where that is known.
 */
export function injectRebase(): (
  later: StoredWrite,
  accepted: StoredWrite,
  ending: Ending,
  context?: unknown,
) => StoredWrite {
  const { relocation } = inject(WriteAccess);

  function withVersion(
    later: StoredWrite,
    accepted: StoredWrite,
    { basedOn, etag }: Ending,
    context: unknown,
  ): StoredWrite {
    const { kind } = accepted.write;
    const follows =
      (kind === 'save' || kind === 'move') &&
      later.write.kind !== 'create' &&
      later.etag === basedOn;
    if (!follows || !isSameResource(later, accepted)) return later;
    const known = later.base !== undefined;
    const base =
      known && kind === 'save' ? (context ?? applyChanges(later.base, accepted.write)) : later.base;
    // Once one answer has told no ETag, the next may stand for someone else's change too.
    return etag && !later.isBehind
      ? { ...later, base, etag }
      : { ...later, base, isBehind: !!later.etag };
  }

  return (later, accepted, ending, context) => {
    if (later.owner !== accepted.owner) return later;
    const next = withVersion(later, accepted, ending, context);
    if (!ending.to || accepted.write.kind === 'create') return next;
    const relocate = relocation(accepted.write, parseAddress(ending.to));
    const { parent, query } = next.write;
    const [moved, newParent] = [
      relocate(keyOf(next.write)),
      parent && relocate(keyOf({ path: parent, query })),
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
