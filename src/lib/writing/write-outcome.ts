import { AnyContext } from '../actions/target';
import { Outcome } from '../store/outcome';

/** How a write ended. It is `cancelled` only by `ResetTraverser`, or when the state is replaced. */
export interface WriteOutcome extends Outcome {
  /** When done: the path that was written. After a create it is the new one, if the backend said it. */
  readonly path?: string;
  /** When done: the ETag that the backend answered with. */
  readonly etag?: string;
  /** When failed: the changes of a save, or the body of a create. The backend's is `error.body`. */
  readonly changes?: AnyContext;
}
