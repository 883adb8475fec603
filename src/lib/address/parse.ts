import { isFullUrl } from './absolute';
import { Address, DEFAULT_VIEW, ROOT, splitAddress } from './address';
import { canonicalSegment, escapeAll } from './encoding';
import { canonicalQuery } from './query';

const MAX_LENGTH = 8192;
const MAX_SEGMENTS = 256;
const TOO_LONG = 'is longer than 8,192 characters. Shorten it';

/** The fast path: a path that is canonical already, and too short to break the limits above. */
const PLAIN_PATH = /^(\/\w[\w.-]{0,200}){1,32}$/;

// A browser drops or changes these characters in a URL, which would change the key. So they are
// escaped.
const UNSTABLE = /[\p{Cc}\p{Cs}]|\s$/gu;

/** Takes an absolute address apart, with no Normalizer. It never throws: a bad one has an `error`. */
export function parseAddress(text: string): Address {
  if (PLAIN_PATH.test(text))
    return { key: text, path: text, viewPath: '', query: '', fragment: '' };
  if (isFullUrl(text)) {
    const address = badAddress(text, 'is outside the application and its backend. Use a link');
    return { ...address, external: text };
  }
  if (text.length > MAX_LENGTH) return badAddress(text, TOO_LONG);

  const [written, writtenQuery = '', fragment = ''] = splitAddress(text);
  let segments: string[];
  try {
    segments = canonicalSegments(written);
  } catch {
    return badAddress(text, 'cannot be decoded. Percent-encode it as UTF-8');
  }
  if (segments.length > MAX_SEGMENTS) {
    return badAddress(text, 'has more than 256 segments. Shorten it');
  }

  const viewStart = segments.findIndex((segment) => segment.startsWith('@@'));
  const view = viewStart < 0 ? '' : segments.splice(viewStart).join('/').slice(2);
  const path = `/${segments.join('/')}`;
  const query = writtenQuery && escapeAll(writtenQuery, UNSTABLE);
  const sorted = query && canonicalQuery(query);
  const key = sorted ? `${path}?${sorted}` : path;
  if (key.length > MAX_LENGTH) return badAddress(text, TOO_LONG);

  const viewPath = view === DEFAULT_VIEW ? '' : view;
  return { key, path, viewPath, query, fragment: fragment && escapeAll(fragment, UNSTABLE) };
}

/** An address that names no resource. It keeps a harmless path, for its error view's URL. */
export function badAddress(text: string, problem: string): Address {
  const [written, query = '', fragment = ''] = splitAddress(text);
  const path = escapeAll(written, /[^\w%/.~!$&'()*+,;=:@-]/gu).replace(/^\/*/, '/');
  const message = `The address "${text.length > 200 ? `${text.slice(0, 200)}…` : text}" ${problem}.`;
  const error = { kind: 'bad-address', path: text, message };
  return { ...ROOT, key: '', path, query, fragment, error };
}

function canonicalSegments(path: string): string[] {
  const segments: string[] = [];
  for (const written of path.split('/')) {
    const segment = canonicalSegment(written);
    if (segment === '..') segments.pop();
    else if (segment && segment !== '.') segments.push(segment);
  }
  return segments;
}
