import { PendingWrite } from '../actions/internal-write-actions';
import {
  CreateResourceFailure,
  CreateResourceSuccess,
  DeleteResourceFailure,
  DeleteResourceSuccess,
  SaveResourceFailure,
  SaveResourceSuccess,
  WriteOptions,
  WriteResult,
} from '../actions/write-actions';
import { TraverseError } from '../errors/traverse-error';

export function successOf(write: PendingWrite, created?: string): WriteResult {
  const { kind, path, changes } = write;
  const options = optionsOf(write);
  if (kind === 'save') return new SaveResourceSuccess({ path, changes, ...options });
  if (kind === 'delete') return new DeleteResourceSuccess({ path, ...options });
  return new CreateResourceSuccess({
    parent: path,
    body: changes,
    ...options,
    ...(created && { path: created }),
  });
}

export function failureOf(write: PendingWrite, error: TraverseError): WriteResult {
  const { kind, path, changes } = write;
  const rest = { ...optionsOf(write), error };
  if (kind === 'save') return new SaveResourceFailure({ path, changes, ...rest });
  if (kind === 'delete') return new DeleteResourceFailure({ path, ...rest });
  return new CreateResourceFailure({ parent: path, body: changes, ...rest });
}

/** What it takes, beside the path and the changes, to ask for the same write again. */
export function optionsOf({ query, replace }: PendingWrite): WriteOptions {
  return { ...(query && { query }), ...(replace && { replace }) };
}
