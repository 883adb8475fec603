import { JsonValue, query } from 'jsonpath-rfc9535';
import { jsonLink } from '../media-types/json';
import { Link } from '../media-types/media-type';
import { settle } from './choose-link';
import { DeadEnd, messageOf } from './dead-end';
import { respellFilters } from './json-path-filters';
import { toStandardPath } from './loose-json-path';

export function isJsonPath(relation: string): boolean {
  return /^\$[.[]/.test(relation);
}

function evaluate(path: string, body: unknown): unknown[] {
  const errors: unknown[] = [];
  // The RFC's reading comes first, so the looser one never changes what a standard path selects.
  const readings = [path, toStandardPath(path)];
  for (const reading of readings) {
    try {
      const matches = query(body as JsonValue, respellFilters(reading));
      if (matches.length) return matches;
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length < readings.length) return [];
  const [cause] = errors;
  throw new DeadEnd('bad-relation', `It is no RFC 9535 JSONPath: ${messageOf(cause)}`, { cause });
}

/** The one link that a JSONPath selects, if any. */
export function linkAtPath(path: string, body: unknown, preferEmbedded: boolean): Link | undefined {
  const matches = evaluate(path, body);
  if (matches.length > 1) {
    throw new DeadEnd(
      'ambiguous-relation',
      `The JSONPath has ${matches.length} matches. Narrow it to one, with an index or a filter.`,
    );
  }
  const link = jsonLink(matches[0]);
  return settle(link, link, preferEmbedded);
}
