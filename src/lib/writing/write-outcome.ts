import { AnyContext } from '../actions/target';
import { Outcome } from '../store/outcome';

/** How a write ended. It is `cancelled` only by a reset, a replaced state, or an upload's signal. */
export interface WriteOutcome extends Outcome {
  /** When done: the path that was written, or the new address if the backend said one. */
  readonly path?: string;
  /** When done: the query that a save or a delete was sent with, unless the resource has moved. */
  readonly query?: string;
  /** What the backend answered to a call, or to a create or an upload that told no `path`. */
  readonly body?: AnyContext;
  /** When done: the ETag that the backend answered with. */
  readonly etag?: string;
  /** When failed: the changes of a save, or the body of a create. The backend's is `error.body`. */
  readonly changes?: AnyContext;
}
