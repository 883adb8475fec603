import { Entry } from '../reducers/entry';
import { Lifetime, LIFETIME_POLICIES, LifetimePolicy } from '../loading/freshness';
import { feature, TraverserFeature } from './feature';
import { parseHttpDate, parseSeconds } from './http-time';

const DIRECTIVE = /([^\s,=]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;

/**
 * Takes each context's lifetime from its answer's `Cache-Control`, `Expires`, `Age`, `Date` and
 * `Vary`, as a private HTTP cache does. What they leave open, `withCache` decides.
 */
export function withHttpFreshness(): TraverserFeature {
  const policy: LifetimePolicy = { rank: 1, lifetimeOf };
  return feature({ provide: LIFETIME_POLICIES, multi: true, useValue: policy });
}

function lifetimeOf({ headers = {}, loadedAt = 0 }: Entry): Lifetime {
  const directives = parseDirectives(headers['cache-control'] ?? '');
  // `no-cache="…"` applies only to the headers that it lists, and not to the body.
  const needsCheck = directives.has('no-store') || directives.get('no-cache')?.includes('');
  const variesByAnything = headers['vary']?.split(',').some((name) => name.trim() === '*');
  if (needsCheck || variesByAnything) {
    return { maxAge: 0, staleWhileRevalidate: 0 };
  }

  const sentAt = parseHttpDate(headers['date']) ?? loadedAt;
  // A browser's cache adds no `Age`: only `Date` shows how long it has held the answer.
  const initialAge = Math.max(parseSeconds(headers['age']) ?? 0, loadedAt - sentAt);
  const granted = grantedTime(directives.get('max-age')?.[0], headers['expires'], sentAt);
  const grace = directives.has('must-revalidate')
    ? 0
    : parseSeconds(directives.get('stale-while-revalidate')?.[0]);
  return {
    ...(granted !== undefined && { maxAge: granted - initialAge }),
    ...(grace !== undefined && { staleWhileRevalidate: grace }),
  };
}

/** A value that cannot be read means that the answer has expired. */
function grantedTime(
  maxAge: string | undefined,
  expires: string | undefined,
  sentAt: number,
): number | undefined {
  if (maxAge !== undefined) return parseSeconds(maxAge) ?? 0;
  return expires === undefined ? undefined : (parseHttpDate(expires) ?? sentAt) - sentAt;
}

/** The values of each directive, in their order. A directive with no value has `''`. */
function parseDirectives(header: string): Map<string, string[]> {
  const directives = new Map<string, string[]>();
  for (const [, name, quoted, bare] of header.toLowerCase().matchAll(DIRECTIVE)) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? bare ?? '';
    directives.set(name, [...(directives.get(name) ?? []), value]);
  }
  return directives;
}
