import { AnyContext } from '../actions/target';

/** Names the type of a context, which decides its view. */
export abstract class Marker {
  /** For callers, which get a list that they may keep. Because it is generic, a subclass need not match it. */
  abstract mark<R extends string | string[] = string | string[]>(context: AnyContext): NoInfer<R>;
  /** A name, or a list whose first name with a view wins. */
  abstract mark(context: AnyContext): string | readonly string[];
}
