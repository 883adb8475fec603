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

/** Forgets the failed writes of a path, or only the one with that `id`. */
export class DismissFailedWrites implements Action {
  readonly type = Types.DismissFailedWrites;
  constructor(readonly payload: { readonly path: string; readonly id?: number }) {}
}

/** An action that asks for a write. */
export type WriteRequest = SaveResource | CreateResource | DeleteResource;

/** An action that tells how a write ended. */
export type WriteResult =
  | SaveResourceSuccess
  | SaveResourceFailure
  | CreateResourceSuccess
  | CreateResourceFailure
  | DeleteResourceSuccess
  | DeleteResourceFailure;
