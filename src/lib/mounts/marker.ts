import { AnyContext } from '../actions/target';

/** Names the type of a context, which decides its view. */
export abstract class Marker {
  /** For callers, which get a list that they may keep. The type parameter keeps this from binding subclasses. */
  abstract mark<R extends string | string[] = string | string[]>(context: AnyContext): NoInfer<R>;
  /** A name, or a list whose first name with a view wins. */
  abstract mark(context: AnyContext): string | readonly string[];
}
