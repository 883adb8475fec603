import { Link } from '../media-types/media-type';
import { Source } from './source';

/** By body, since a cached document is read again whenever something on its way changes. */
const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** HAL asks a client to give notice when it follows a link with `deprecation`. */
export function warnIfDeprecated({ deprecation }: Link, relation: string, { body }: Source): void {
  const known = warned.get(Object(body)) ?? new Set();
  if (!deprecation || known.has(relation)) return;
  warned.set(Object(body), known.add(relation));
  console.warn(`ngrx-traverser: the link "${relation}" is deprecated. See ${deprecation}`);
}
