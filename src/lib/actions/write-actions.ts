import { Action } from '@ngrx/store';
import { TraverseError } from '../errors/traverse-error';
import { AnyContext } from './target';
import { Types } from './types';

/** What a save or a delete is based on, and how it is meant. */
export interface WriteOptions {
  /** The ETag of the version that the person saw. By default it is the cached one. */
  readonly etag?: string;
  /** The query, without `?`, in place of the address's own. */
  readonly query?: string;
  /** The top-level fields of a save that are set whole, and not merged. */
  readonly replace?: readonly string[];
}

interface Removal {
  readonly path: string;
  readonly query?: string;
}

interface Save extends Removal {
  readonly changes: AnyContext;
  readonly replace?: readonly string[];
}

interface Creation {
  readonly parent: string;
  readonly query?: string;
  readonly body: AnyContext;
}

/** Where a resource is to go. Give either part, or both. */
export interface MoveOptions extends Omit<WriteOptions, 'replace'> {
  /** The address of the new parent. A relative one starts from the page. */
  readonly parent?: string;
  /** The new last segment of the path, as plain text. */
  readonly name?: string;
}

interface Move extends Removal, Pick<MoveOptions, 'parent' | 'name'> {}

/** All that the store learns of a file. */
export interface FileInfo {
  readonly name: string;
  readonly type: string;
  readonly size: number;
}

interface Upload {
  readonly parent: string;
  readonly query?: string;
  readonly file: FileInfo;
  readonly fields?: AnyContext;
}

interface Call {
  readonly path: string;
  readonly query?: string;
  readonly method?: string;
}

interface Failure {
  /** Its `body` is what the backend sent. */
  readonly error: TraverseError;
}

/** Shows changes at once in every reader of a path, and sends them to its Writer. */
export class SaveResource implements Action {
  readonly type = Types.SaveResource;
  constructor(readonly payload: Save & WriteOptions) {}
}

/** The backend has accepted a save. */
export class SaveResourceSuccess implements Action {
  readonly type = Types.SaveResourceSuccess;
  constructor(readonly payload: Save) {}
}

/** A save has failed, and its changes are no longer on show. */
export class SaveResourceFailure implements Action {
  readonly type = Types.SaveResourceFailure;
  constructor(readonly payload: Save & Failure) {}
}

/** Has the Writer add a resource below a parent. */
export class CreateResource implements Action {
  readonly type = Types.CreateResource;
  constructor(readonly payload: Creation) {}
}

/** The backend has added a resource. `path` is there if it said where. */
export class CreateResourceSuccess implements Action {
  readonly type = Types.CreateResourceSuccess;
  constructor(readonly payload: Creation & { readonly path?: string }) {}
}

/** A resource could not be added. */
export class CreateResourceFailure implements Action {
  readonly type = Types.CreateResourceFailure;
  constructor(readonly payload: Creation & Failure) {}
}

/** Has the Writer delete a resource, with all that lies below it. */
export class DeleteResource implements Action {
  readonly type = Types.DeleteResource;
  constructor(readonly payload: Removal & WriteOptions) {}
}

/** The backend has deleted a resource. */
export class DeleteResourceSuccess implements Action {
  readonly type = Types.DeleteResourceSuccess;
  constructor(readonly payload: Removal) {}
}

/** A resource could not be deleted. */
export class DeleteResourceFailure implements Action {
  readonly type = Types.DeleteResourceFailure;
  constructor(readonly payload: Removal & Failure) {}
}

/** Has the Writer move or rename a resource, with all that lies below it. */
export class MoveResource implements Action {
  readonly type = Types.MoveResource;
  constructor(readonly payload: Removal & MoveOptions) {}
}

/** The backend has moved a resource from `path` to `to`. */
export class MoveResourceSuccess implements Action {
  readonly type = Types.MoveResourceSuccess;
  constructor(readonly payload: Move & { readonly to: string }) {}
}

/** A resource could not be moved. */
export class MoveResourceFailure implements Action {
  readonly type = Types.MoveResourceFailure;
  constructor(readonly payload: Move & Failure) {}
}

/** Tells that `Traverser.upload` was called. It cannot hold the file, so to dispatch it uploads nothing. */
export class UploadFile implements Action {
  readonly type = Types.UploadFile;
  constructor(readonly payload: Upload) {}
}

/** The backend has stored a file. `path` is there if it said where. */
export class UploadFileSuccess implements Action {
  readonly type = Types.UploadFileSuccess;
  constructor(readonly payload: Upload & { readonly path?: string }) {}
}

/** An upload has failed, or with the error kind `aborted`, was stopped by its signal. */
export class UploadFileFailure implements Action {
  readonly type = Types.UploadFileFailure;
  constructor(readonly payload: Upload & Failure) {}
}

/** Has the Writer send a request to a service. Only `Traverser.call` can give it a body. */
export class CallService implements Action {
  readonly type = Types.CallService;
  constructor(readonly payload: Call & { readonly refresh?: readonly string[] }) {}
}

/** A service has answered. Only the outcome has the answer, which may be a secret. */
export class CallServiceSuccess implements Action {
  readonly type = Types.CallServiceSuccess;
  constructor(readonly payload: Call) {}
}

/** A call has failed. Only the outcome's error has the backend's words. */
export class CallServiceFailure implements Action {
  readonly type = Types.CallServiceFailure;
  constructor(readonly payload: Call & { readonly error: TraverseError }) {}
}

/** Forgets the failed writes of a path, or only the one with that `id`. */
export class DismissFailedWrites implements Action {
  readonly type = Types.DismissFailedWrites;
  constructor(readonly payload: { readonly path: string; readonly id?: number }) {}
}

/** An action that asks for a write. */
export type WriteRequest =
  SaveResource | CreateResource | DeleteResource | MoveResource | UploadFile | CallService;

/** An action that tells how a write ended. */
export type WriteResult =
  | SaveResourceSuccess
  | SaveResourceFailure
  | CreateResourceSuccess
  | CreateResourceFailure
  | DeleteResourceSuccess
  | DeleteResourceFailure
  | MoveResourceSuccess
  | MoveResourceFailure
  | UploadFileSuccess
  | UploadFileFailure
  | CallServiceSuccess
  | CallServiceFailure;
