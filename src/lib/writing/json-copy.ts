import { failure } from '../errors/failure';
import { checkDepth } from '../reducers/deep-merge';

/**
 * A value as the backend will get it. The store freezes what it is given, and a form must be able
 * to go on changing its own object.
 */
export function jsonCopy(value: unknown): unknown {
  checkDepth(value);
  const text = JSON.stringify(value, (name, part: unknown) => {
    if (survivesJson(part)) return part;
    const what = name ? `"${name}"` : 'its value';
    throw failure(
      302,
      ngDevMode && `A write cannot be sent, because ${what} is not JSON. Convert it first.`,
    );
  });
  if (text !== undefined) return JSON.parse(text);
  throw failure(12, ngDevMode && 'A write has no "changes" or "body". Give a JSON value.');
}

/** JSON would turn a `File`, a `Map` or `NaN` into `{}` or `null`, and say nothing. */
function survivesJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return ['string', 'boolean', 'undefined'].includes(typeof value);
  const tag = Object.prototype.toString.call(value);
  return value === null || Array.isArray(value) || tag === '[object Object]';
}
