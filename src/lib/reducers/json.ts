export const MAX_DEPTH = 200;

export type Dictionary = Record<string, unknown>;

export function isDictionary(value: unknown): value is Dictionary {
  return !!value && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype;
}

export function ownValue(dictionary: object, name: string): unknown {
  return Object.hasOwn(dictionary, name) ? (dictionary as Dictionary)[name] : undefined;
}

/**
 * Gives `next`, with each part that equals its counterpart in `known` replaced by that one, so that
 * unchanged parts keep their identity. Dictionaries are equal only with their names in one order.
 */
export function shareEqualParts(known: unknown, next: unknown): unknown {
  if (!areAlike(known, next)) return next;
  // Each object is compared once, however many others refer to it.
  const results = new Map<unknown, unknown>();
  let isCircular = false;

  const share = (old: unknown, value: unknown, depth: number): unknown => {
    if (!areAlike(old, value) || depth > MAX_DEPTH) return value;
    if (results.has(value)) {
      isCircular ||= !results.get(value);
      return results.get(value);
    }
    results.set(value, undefined);
    const names = Object.keys(old);
    const parts = Object.entries(value as Dictionary).map(
      ([name, part]) => [name, share(ownValue(old, name), part, depth + 1)] as const,
    );
    const isEqual =
      parts.length === names.length &&
      parts.every(([name, part], index) => names[index] === name && old[name] === part);
    const result = isEqual
      ? old
      : Array.isArray(value)
        ? parts.map(([, part]) => part)
        : Object.fromEntries(parts);
    results.set(value, result);
    return result;
  };
  const shared = share(known, next, 0);
  // A copy would break the circle.
  return isCircular ? next : shared;
}

function areAlike(a: unknown, b: unknown): a is Dictionary {
  return a !== b && (Array.isArray(a) ? Array.isArray(b) : isDictionary(a) && isDictionary(b));
}
