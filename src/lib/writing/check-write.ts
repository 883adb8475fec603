import { PendingWrite } from '../actions/internal-write-actions';
import { Types } from '../actions/types';
import { WriteRequest } from '../actions/write-actions';
import { failure } from '../errors/failure';
import { Addresses } from '../mounts/addresses';
import { jsonCopy } from './json-copy';

/** The write that an action asks for. It throws if the address or the changes cannot be sent. */
export function checkWrite(
  { type, payload }: WriteRequest,
  id: number,
  addresses: Addresses,
): PendingWrite {
  if (type === Types.CreateResource) {
    return {
      id,
      kind: 'create',
      path: pathOf(payload?.parent, addresses),
      changes: jsonCopy(payload.body),
    };
  }
  const path = pathOf(payload?.path, addresses);
  return type === Types.SaveResource
    ? { id, kind: 'save', path, changes: jsonCopy(payload.changes) }
    : { id, kind: 'delete', path };
}

/** A Writer gets no query, and without it `/items?id=3` would delete all of `/items`. */
function pathOf(text: string, addresses: Addresses): string {
  const address = addresses.parse(text);
  const fault =
    address.error?.message ??
    (text.trim() ? address.query && `"${text}" has a query.` : 'The address is empty.');
  if (!fault) return address.path;
  const error = failure(301, `${fault} A write needs the path of a resource, such as ".".`);
  throw Object.assign(error, { kind: 'bad-address' });
}
