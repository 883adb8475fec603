import { deepMerge } from 'ngrx-traverser';
import { at, Fields, isFields } from '../shared/json';

/** What marks a value as a reference or a file. A new one shares nothing with the old. */
const SIGNS_OF_A_UNIT = ['@id', 'filename'];

/**
 * A save merges deeply, but these backends replace each field that they are sent. So a field that
 * is changed in part is filled up from the current context, or its other parts would be erased.
 */
export function wholeFields(
  changes: Fields,
  current: unknown,
  isGroup: (name: string) => boolean = () => false,
  replace: readonly string[] = [],
): Fields {
  const whole = (name: string, change: unknown): unknown => {
    const old = at(current, name);
    if (replace.includes(name) || !isFields(change) || !isFields(old)) return change;
    if (isGroup(name)) return wholeFields(change, old);
    return SIGNS_OF_A_UNIT.some((sign) => sign in old) ? change : deepMerge(old, change);
  };
  return Object.fromEntries(
    Object.entries(changes).map(([name, change]) => [name, whole(name, change)]),
  );
}
