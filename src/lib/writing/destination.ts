import { PendingWrite } from '../actions/internal-write-actions';
import { cutPrefix, joinPaths, parentPath } from '../address/address';
import { parseAddress } from '../address/parse';
import { failure } from '../errors/failure';

/** The path at which a move is to end. What was not given stays as it is now. */
export function destinationOf({ path, parent = parentPath(path), name }: PendingWrite): string {
  const last =
    name === undefined ? path.slice(path.lastIndexOf('/')) : `/${encodeURIComponent(name)}`;
  return parseAddress(joinPaths(parent, last)).path;
}

/** Whether one write is a move, and the other is at or below its old or its new path. */
export function areConnected(a: PendingWrite, b: PendingWrite): boolean {
  const pathsOf = (write: PendingWrite): string[] =>
    write.kind === 'move' ? [write.path, destinationOf(write)] : [write.path];
  const holds = (move: PendingWrite, other: PendingWrite): boolean =>
    move.kind === 'move' &&
    pathsOf(move).some((root) => pathsOf(other).some((path) => cutPrefix(path, root)));
  return holds(a, b) || holds(b, a);
}

/** Throws if a move would put a resource inside itself. */
export function checkDestination(write: PendingWrite): void {
  if (write.parent === undefined || !cutPrefix(write.parent, write.path)) return;
  throw badMove(ngDevMode && `${write.path} cannot be moved into itself. Give another parent.`);
}

/** Whether text is one segment of a path, and reads as neither a view nor a dot segment. */
export function isName(name: unknown): name is string {
  return typeof name === 'string' && !/^(\s*|\.\.?)$|^@@|[/\p{Cc}\p{Cs}]/u.test(name);
}

export function badMove(message: unknown): Error {
  return Object.assign(failure(311, message), { kind: 'bad-address' });
}
