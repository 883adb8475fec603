import { AnyContext } from '../actions/target';
import {
  CALL_SERVICE,
  CREATE_RESOURCE,
  DELETE_RESOURCE,
  MOVE_RESOURCE,
  SAVE_RESOURCE,
  UPLOAD_FILE,
} from '../actions/core-types';
import { WriteRequest, WriteResult } from '../actions/write-actions';
import { failure } from '../errors/failure';
import { toTraverseError } from '../errors/to-traverse-error';
import { settleOutcome } from '../store/outcome';
import { TraversalStore } from '../store/traversal-store';
import { WriteOutcome } from './write-outcome';

export const WRITE_TYPES: readonly WriteRequest['type'][] = [
  SAVE_RESOURCE,
  CREATE_RESOURCE,
  DELETE_RESOURCE,
  MOVE_RESOURCE,
  UPLOAD_FILE,
  CALL_SERVICE,
];

export function noWriter(path: string): Error {
  return failure(
    300,
    ngDevMode && `There is no Writer for ${path}. Add withHttpWrites() or withWriter().`,
  );
}

/** Reports why a write cannot be sent, and gives its failure action. */
export function refuseWrite(
  store: TraversalStore,
  request: WriteRequest,
  cause: (path: string) => unknown,
): WriteResult {
  const { parent, path = parent, changes, body = changes }: AnyContext = request.payload ?? {};
  const thrown = cause(path);
  const error = toTraverseError(thrown, path);
  const outcome: WriteOutcome = { status: 'failed', error, changes: body };
  settleOutcome(request, outcome);
  store.report(thrown);
  return { type: `${request.type} failure`, payload: { ...request.payload, error } } as WriteResult;
}
