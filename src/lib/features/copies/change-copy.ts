import { splitAddress } from '../../address/address';
import {
  Dictionary,
  isDictionary,
  MAX_DEPTH,
  ownValue,
  shareEqualParts,
} from '../../reducers/json';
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
  return hasSameShape(old, value) ? shareEqualParts(old, value) : old;
}

/** A list is judged by its first item. What is null or empty fits any shape. */
function hasSameShape(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return true;
  if (Array.isArray(a) && Array.isArray(b)) return hasSameShape(a[0], b[0]);
  return typeof a === typeof b && Array.isArray(a) === Array.isArray(b);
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
  let result = copy;
  for (const [place, name, text] of textsIn(copy)) {
    const at = text.lastIndexOf(old);
    if (at < 0) continue;
    const changed = text.slice(0, at) + moved + text.slice(at + old.length);
    const next = changeAt(result, place, (part) => ({ ...part, [name]: changed })) as Dictionary;
    // A longer text counts only if the rule cuts the address out of it, as out of a URI template.
    const isSource = rule.addressOf(result) !== moved && rule.addressOf(next) === moved;
    if (text === old || isSource) result = next;
  }
  return result;
}

/** Each string outside lists: the place of its object, its name, and itself. */
function textsIn(value: Dictionary, place: Place = []): [Place, string, string][] {
  return Object.entries(value).flatMap(([name, part]): [Place, string, string][] => {
    if (typeof part === 'string') return [[place, name, part]];
    return isDictionary(part) && place.length < MAX_DEPTH ? textsIn(part, [...place, name]) : [];
  });
}
