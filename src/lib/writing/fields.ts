import { PendingWrite } from '../actions/internal-write-actions';
import { merge } from '../reducers/deep-merge';
import { isDictionary, ownValue } from '../reducers/json';

export type Changes = Pick<PendingWrite, 'changes' | 'replace'>;

/** A context after a save. */
export function applyChanges(context: unknown, { changes, replace }: Changes): unknown {
  return merge(
    withFields(context, replace, () => undefined),
    changes,
  );
}

/** The changes with each replaced field as a single value, which `covers` and `agreeOn` take whole. */
export function outlineOf({ changes, replace }: Changes): unknown {
  return withFields(changes, replace, () => null);
}

/** A save as a JSON merge patch (RFC 7396), where `null` removes what a replaced field has lost. */
export function mergePatchOf(context: unknown, { changes, replace }: Changes): unknown {
  const exactly = (next: unknown, old: unknown): unknown => {
    if (!isDictionary(next) || !isDictionary(old)) return next;
    return withFields(next, Object.keys(old), (name) =>
      Object.hasOwn(next, name) ? exactly(next[name], old[name]) : null,
    );
  };
  return withFields(changes, replace, (name) =>
    exactly(ownValue(Object(changes), name), ownValue(Object(context), name)),
  );
}

function withFields(
  value: unknown,
  names: readonly string[] | undefined,
  valueOf: (name: string) => unknown,
): unknown {
  if (!names || !isDictionary(value)) return value;
  return { ...value, ...Object.fromEntries(names.map((name) => [name, valueOf(name)])) };
}

/** Whether later changes set every field that earlier ones set. */
export function covers(later: unknown, earlier: unknown): boolean {
  if (!isDictionary(later) || !isDictionary(earlier)) return true;
  return Object.entries(earlier).every(
    ([name, part]) => Object.hasOwn(later, name) && covers(later[name], part),
  );
}

/** Whether two contexts agree in the fields that changes set; without changes, in all. */
export function agreeOn(changes: unknown, a: unknown, b: unknown): boolean {
  if (!isDictionary(changes) || !isDictionary(a) || !isDictionary(b)) return isEqual(a, b);
  return Object.entries(changes).every(([name, part]) =>
    agreeOn(part, ownValue(a, name), ownValue(b, name)),
  );
}

/** Whether the body of an answer is the resource, and not a note such as `{ "ok": true }`. */
export function isResource(body: unknown, model: unknown): boolean {
  if (Array.isArray(model)) return Array.isArray(body);
  if (!isDictionary(model) || !isDictionary(body)) return false;
  const names = Object.keys(model);
  return names.length > 0 && names.every((name) => Object.hasOwn(body, name));
}

/** Unlike the cache, this ignores the order of names, which a backend may change. */
function isEqual(a: unknown, b: unknown, seen = new Set<unknown>()): boolean {
  if (a === b || seen.has(a)) return true;
  const areAlike = Array.isArray(a) ? Array.isArray(b) : isDictionary(a) && isDictionary(b);
  if (!areAlike) return false;
  seen.add(a);
  const entries = Object.entries(a as object);
  const isSame =
    entries.length === Object.keys(b as object).length &&
    entries.every(([name, part]) => isEqual(part, ownValue(b as object, name), seen));
  seen.delete(a);
  return isSame;
}
