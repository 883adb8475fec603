const PREFIX = 'x-forwarded-prefix';
/** The prefixes that Angular's engine accepts. */
const VALID_PREFIX = /^(\/[\w-]+)*\/?$/;

/** The names of a request's `Forwarded` and `X-Forwarded-*` headers. */
export function proxyHeadersOf({ headers }: Request): string[] {
  const names: string[] = [];
  headers.forEach((_value, name) => names.push(name));
  return names.filter((name) => name === 'forwarded' || name.startsWith('x-forwarded-'));
}

/** Removes the proxy headers that are not trusted, and moves a trusted prefix into the URL. */
export function keepTrusted(request: Request, trusted: readonly string[]): Request {
  const present = proxyHeadersOf(request);
  if (!present.length) return request;
  const removed = present.filter((name) => !trusted.some((each) => each.toLowerCase() === name));
  const url = new URL(request.url);
  const prefix = !removed.includes(PREFIX) && request.headers.get(PREFIX);
  // An invalid prefix stays in the header, and the engine answers 400.
  if (prefix && VALID_PREFIX.test(prefix)) {
    url.pathname = prefix.replace(/\/$/, '') + url.pathname;
    removed.push(PREFIX);
  }
  const copy = new Request(url, request);
  removed.forEach((name) => copy.headers.delete(name));
  return copy;
}
