import { Observable } from 'rxjs';
import { AnyContext } from '../actions/target';

/** What the loader tells a Resolver about a request. */
export interface ResolveOptions {
  /** The resource was cleaned, written or reset: no cache on the way may answer for the backend. */
  readonly reload: boolean;
}

/** What a caller may subscribe to. A Resolver that gives a promise must be read with `from()`. */
type Resolved =
  | Observable<AnyContext>
  | (PromiseLike<AnyContext> & Pick<Observable<AnyContext>, 'pipe' | 'subscribe'>);

/** Fetches the context that a path names. */
export abstract class Resolver {
  /** For callers, which may subscribe to the result. Because it is generic, a subclass need not match it. */
  abstract resolve<R extends Resolved = Resolved>(
    path: string,
    view: string,
    queryString?: string,
    options?: ResolveOptions,
  ): NoInfer<R>;
  /**
   * Gives the context, bare or wrapped in `answer()`. The first value counts.
   *
   * @param path canonical and percent-encoded; below a mount, without the mount's prefix
   * @param queryString as written, without the `?`
   */
  abstract resolve(
    path: string,
    view: string,
    queryString?: string,
    options?: ResolveOptions,
  ): Observable<AnyContext> | PromiseLike<AnyContext>;
}

/** A Resolver as a function, which runs in an injection context. */
export type ResolverFn = (
  path: string,
  view: string,
  queryString: string,
  options: ResolveOptions,
) => Observable<unknown> | PromiseLike<unknown>;
