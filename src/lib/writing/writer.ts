import { Observable } from 'rxjs';
import { AnyContext } from '../actions/target';
import { WriteOptions } from '../actions/write-actions';

/** What a Writer is told of a write. */
export interface WriterOptions extends WriteOptions {
  /** The caller passed `etag`. A Writer that cannot enforce it must fail. */
  readonly isEtagRequired?: boolean;
  /** For a delete: the cached context, if there is one. */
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
