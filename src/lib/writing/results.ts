import { PendingWrite } from '../actions/internal-write-actions';
import {
  CallServiceFailure,
  CallServiceSuccess,
  CreateResourceFailure,
  CreateResourceSuccess,
  DeleteResourceFailure,
  DeleteResourceSuccess,
  FileInfo,
  MoveResourceFailure,
  MoveResourceSuccess,
  SaveResourceFailure,
  SaveResourceSuccess,
  UploadFile,
  UploadFileFailure,
  UploadFileSuccess,
  MoveResource,
  WriteOptions,
  WriteResult,
} from '../actions/write-actions';
import { TraverseError } from '../errors/traverse-error';

/** @param found where the resource is that was added or moved */
export function successOf(write: PendingWrite, found?: string): WriteResult {
  const { kind, path, changes, method } = write;
  const options = optionsOf(write);
  const added = found && { path: found };
  switch (kind) {
    case 'save':
      return new SaveResourceSuccess({ path, changes, ...options });
    case 'create':
      return new CreateResourceSuccess({ parent: path, body: changes, ...options, ...added });
    case 'delete':
      return new DeleteResourceSuccess({ path, ...options });
    case 'move':
      return new MoveResourceSuccess({ ...moveOf(write), to: found ?? path });
    case 'upload':
      return new UploadFileSuccess({ ...uploadOf(write), ...added });
    case 'call':
      return new CallServiceSuccess({ path, method, ...options });
  }
}

export function failureOf(write: PendingWrite, error: TraverseError): WriteResult {
  const { kind, path, changes, method } = write;
  const rest = { ...optionsOf(write), error };
  switch (kind) {
    case 'save':
      return new SaveResourceFailure({ path, changes, ...rest });
    case 'create':
      return new CreateResourceFailure({ parent: path, body: changes, ...rest });
    case 'delete':
      return new DeleteResourceFailure({ path, ...rest });
    case 'move':
      return new MoveResourceFailure({ ...moveOf(write), error });
    case 'upload':
      return new UploadFileFailure({ ...uploadOf(write), error });
    case 'call':
      return new CallServiceFailure({ path, method, ...rest });
  }
}

/** The error as actions may hold it. A call's message and body come from its answer, so they stay out. */
export function publicError({ kind, path }: PendingWrite, error: TraverseError): TraverseError {
  if (kind !== 'call') return error;
  const { status } = error;
  const message = `The call to ${path} failed. Its outcome tells why.`;
  return { kind: error.kind, path, message, ...(status && { status }) };
}

/** What it takes, beside the path and the changes, to ask for the same write again. */
export function optionsOf({ query, replace }: PendingWrite): WriteOptions {
  return { ...(query && { query }), ...(replace && { replace }) };
}

function moveOf({ path, query, parent, name }: PendingWrite): MoveResource['payload'] {
  return { path, ...(query && { query }), ...(parent && { parent }), ...(name && { name }) };
}

function uploadOf({ path, query, file, changes }: PendingWrite): UploadFile['payload'] {
  return {
    parent: path,
    file: file as FileInfo,
    ...(query && { query }),
    ...(changes && { fields: changes }),
  };
}
