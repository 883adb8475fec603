import { Stored } from '../actions/internal-actions';
import { Address } from '../address/address';
import type { Addresses } from './addresses';

type HeaderSource =
  { get(name: string): string | null } | Readonly<Record<string, string | undefined>>;

/** The headers that freshness, writes and links need. */
const KEPT_HEADERS = [
  'age',
  'cache-control',
  'content-type',
  'date',
  'etag',
  'expires',
  'link',
  'vary',
];

/** Paging has no standard headers, so these are told by name. No others reach the store. */
const PAGING_HEADER = /total|\b(count|pages?|pagination|next|cursor|continuation|content-range)\b/;

/** A context with what the backend said about it. `answer()` makes one. */
export class Answer<T = unknown> {
  constructor(
    readonly context: T,
    readonly url?: string,
    readonly headers?: Readonly<Record<string, string>>,
    /** Where the resource really is, if that may be another address. */
    readonly location?: string,
  ) {}

  /** @internal What to store, for an answer that `redirect()` has made. */
  toEntry?(asked: Address, addresses: Addresses): Stored;
}

/** What the backend said about a context. An `HttpResponse` has this shape. */
interface AnswerSource {
  /** The URL that answered. Relative links in the context start from it. */
  readonly url?: string | null;
  readonly headers?: HeaderSource;
  /** The resource's address, where that is not `url`. With `null` it is the one asked for. */
  readonly location?: string | null;
}

/**
 * Wraps a context, so that its URL and headers reach the cache. A `url` with another path than the
 * one asked for is a redirect. Give `undefined` for the context to have that address resolved next.
 *
 * @example
 * return http.get(url, { observe: 'response' }).pipe(map((got) => answer(got.body, got)));
 */
export function answer<T>(
  context: T,
  { url, headers, location = url }: AnswerSource = {},
): Answer<T> {
  return new Answer(
    context,
    url ?? undefined,
    headers && keptHeaders(headers),
    location ?? undefined,
  );
}

export function keptHeaders(source: HeaderSource): Record<string, string> {
  const { get } = source;
  const names = [...((source as { keys?(): Iterable<string> }).keys?.() ?? Object.keys(source))];
  const read = (name: string): string | null | undefined =>
    typeof get === 'function'
      ? get.call(source, name)
      : Object.entries(source).find(([written]) => written.toLowerCase() === name)?.[1];
  return Object.fromEntries(
    names
      .map((name) => name.toLowerCase())
      .filter((name) => PAGING_HEADER.test(name))
      .concat(KEPT_HEADERS)
      .map((name) => [name, read(name)])
      .filter(([, value]) => value),
  );
}
