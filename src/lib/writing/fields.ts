import { isDictionary, ownValue } from '../reducers/json';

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
