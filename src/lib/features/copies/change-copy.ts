import { splitAddress } from '../../address/address';
import { Dictionary, isDictionary, ownValue, shareEqualParts } from '../../reducers/json';
import { CopyRule } from './copy-rule';
import { Place } from './find-copies';

/** What is new of a resource: a whole context, or the changes of a save or an update. */
export interface News {
  readonly fields: unknown;
  /** The fields that were set whole. */
  readonly replace?: readonly string[];
}

/** Replaces the copy at one place. All beside the way to it keeps its identity. */
export function changeAt(
  value: unknown,
  place: Place,
  change: (copy: Dictionary) => unknown,
  depth = 0,
): unknown {
  if (depth === place.length) return isDictionary(value) ? change(value) : value;
  if (typeof value !== 'object' || !value) return value;
  const name = place[depth];
  const part = ownValue(value, name as string);
  const next = changeAt(part, place, change, depth + 1);
  if (next === part) return value;
  return Array.isArray(value)
    ? Object.assign([...value], { [name]: next })
    : { ...value, [name]: next };
}

/** A copy with the new values of the fields that it has. Its address changes only with a move. */
export function withNews(copy: Dictionary, { fields, replace }: News, rule: CopyRule): Dictionary {
  const given = isDictionary(fields) && (rule.fieldsOf ? rule.fieldsOf(fields, copy) : fields);
  if (!given) return copy;
  const address = rule.addressOf(copy);
  let result = copy;
  for (const [name, old] of Object.entries(copy)) {
    const value = ownValue(given, name);
    const part =
      value !== undefined && replace?.includes(name)
        ? shareEqualParts(old, value)
        : take(old, value);
    const next = part === old ? result : { ...result, [name]: part };
    if (next !== result && rule.addressOf(next) === address) result = next;
  }
  return result;
}

function take(old: unknown, value: unknown): unknown {
  if (value === undefined) return old;
  if (isDictionary(old) && isDictionary(value)) {
    const parts = Object.entries(old).map(
      ([name, part]) => [name, take(part, ownValue(value, name))] as const,
    );
    return parts.every(([name, part]) => part === old[name]) ? old : Object.fromEntries(parts);
  }
  // A field of another shape, such as an object where the row has a text, would break the row's view.
  const fits =
    old === null ||
    value === null ||
    (typeof old === typeof value && Array.isArray(old) === Array.isArray(value));
  return fits ? shareEqualParts(old, value) : old;
}

/**
 * A copy whose address has another end. It stays as it is where the rule has built that address
 * from several fields.
 *
 * @param from the old path within its mount, and `to` the new one
 */
export function withAddress(
  copy: Dictionary,
  from: string,
  to: string,
  rule: CopyRule,
): Dictionary {
  const old = rule.addressOf(copy) ?? '';
  const [path] = splitAddress(old);
  const [, start, slash] =
    new RegExp(`^(.*?)(?:/[^/]+){${from.split('/').length - 1}}(/?)$`).exec(path) ?? [];
  const isRelative = start === undefined || !/^(\/|\w+:)/.test(path);
  const moved = (isRelative ? to : start + to + slash) + old.slice(path.length);
  const replace = (value: unknown): unknown => {
    if (!isDictionary(value)) return value === old ? moved : value;
    return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, replace(part)]));
  };
  return shareEqualParts(copy, replace(copy)) as Dictionary;
}
