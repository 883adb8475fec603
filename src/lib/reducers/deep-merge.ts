import { AnyContext } from '../actions/target';
import { failure } from '../errors/failure';
import { isDictionary, MAX_DEPTH, ownValue, shareEqualParts } from './json';
import { patched } from './patched';

/**
 * Merges changes into a value as `UpdateTraverserResource` does: dictionaries deeply, all else by
 * replacement. It mutates nothing, and unchanged parts keep their identity.
 */
export function deepMerge(target: unknown, ...changes: unknown[]): AnyContext {
  changes.forEach((each) => checkDepth(each));
  return changes.reduce(merge, target);
}

/** Throws where changes are too deep, or circular. */
export function checkDepth(changes: unknown, depth = 1): void {
  if (!isDictionary(changes) && !Array.isArray(changes)) return;
  if (depth > MAX_DEPTH) {
    throw failure(
      7,
      ngDevMode && `The changes are nested more than ${MAX_DEPTH} deep. Flatten them.`,
    );
  }
  for (const part of Object.values(changes)) checkDepth(part, depth + 1);
}

/** `deepMerge` for changes whose depth has been checked. */
export function merge(target: unknown, changes: unknown): unknown {
  if (!isDictionary(changes)) return shareEqualParts(target, changes);
  const start = isDictionary(target) ? target : {};
  let result = start;
  for (const name of Object.keys(changes)) {
    const old = ownValue(start, name);
    const next = name === '__proto__' ? old : merge(old, changes[name]);
    if (next === old) continue;
    // Only a spread copies a context's own `__proto__` as the data that it is.
    if (result === start)
      result = Object.hasOwn(start, '__proto__') ? { ...start } : patched(start, {});
    result[name] = next;
  }
  return result;
}
