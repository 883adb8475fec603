import { Observable } from 'rxjs';
import { AnyContext } from '../actions/target';
import { WriteOptions } from '../actions/write-actions';
import { UploadProgress } from './attachment';
import { CallOptions, UploadOptions } from './editing-options';

/** What a Writer is told of a write. */
export interface WriterOptions extends WriteOptions {
  /** The caller passed `etag`. A Writer that cannot enforce it must fail. */
  readonly isEtagRequired?: boolean;
  /** Under `withOfflineWrites`: a random text that stays the same when the write is sent again. */
  readonly idempotencyKey?: string;
  /** For a delete or a move: the cached context, if there is one. */
  readonly current?: AnyContext;
}

/**
 * Sends writes to a backend. Paths are canonical and, below a mount, without the mount's prefix.
 * The first value counts; to refuse, fail as a Resolver does.
 */
export abstract class Writer {
  /** Says that it sends `options.query`. Without this, writes that depend on a query are refused. */
  declare readonly readsQuery?: boolean;

  /**
   * Gives the resource as it now is, or nothing, to have it loaded again. `answer()` adds its ETag,
   * and its `url` if the save has changed the address.
   *
   * @param current the cached context without pending changes, or undefined if none is cached
   */
  abstract update(
    path: string,
    changes: AnyContext,
    current: AnyContext,
    options?: WriterOptions,
  ): Observable<unknown> | PromiseLike<unknown>;

  /** Gives `answer(context, { url })`, where `url` is the new address. The context may be undefined. */
  abstract create(
    parent: string,
    body: AnyContext,
    options?: WriterOptions,
  ): Observable<unknown> | PromiseLike<unknown>;

  /** Any value, or none, means that the resource is gone. */
  abstract remove(
    path: string,
    options?: WriterOptions,
  ): Observable<unknown> | PromiseLike<unknown>;
}

/** Where a move is to end. The parts that the caller left out are filled in. */
export interface Destination {
  readonly path: string;
  readonly parent: string;
  /** The last segment of `path`, decoded. */
  readonly name: string;
}

/** What a Writer is told of an upload. */
export interface WriterUpload
  extends Pick<WriterOptions, 'query'>, Pick<UploadOptions, 'fields' | 'signal'> {
  /** Undefined if the caller does not want to know. */
  readonly onProgress?: (progress: UploadProgress) => void;
}

/** What a Writer is told of a call. */
export interface WriterCall
  extends Pick<WriterOptions, 'query'>, Pick<CallOptions, 'body' | 'headers'> {
  /** In upper case. */
  readonly method: string;
}

/**
 * A Writer that can also move, upload or call. What it lacks is refused with TRV310. These are not
 * members of `Writer`, so that one with a helper of the same name still compiles.
 */
export interface EditingWriter extends Writer {
  /** Says that it sends `options.idempotencyKey`, and that the backend carries each key out once. */
  readonly readsIdempotencyKey?: boolean;
  /** Gives `answer(undefined, { url })` if the backend chose another address than `to.path`. */
  move?(
    path: string,
    to: Destination,
    options: WriterOptions,
  ): Observable<unknown> | PromiseLike<unknown>;

  /** Gives what `create` gives. On an abort, its Observable is unsubscribed from. */
  upload?(
    parent: string,
    file: File,
    options: WriterUpload,
  ): Observable<unknown> | PromiseLike<unknown>;

  /** Gives the body of the answer. */
  call?(path: string, request: WriterCall): Observable<unknown> | PromiseLike<unknown>;
}
