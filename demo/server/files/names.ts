import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { sep } from 'node:path';
import { HttpError } from '../http-error';

// Names are bytes, because a file system does not require UTF-8. Two kinds of name cannot stand in
// a URL as they are. Both get a dot in front, which no visible name has:
// - `@@raw` would name a view, and is spelled `.@@raw`;
// - a name that is not UTF-8 is read as Latin-1, and spelled like `.~café.txt`.
const NOT_UTF8 = '.~';

/** The names on the way to an entry, from a percent-encoded URL path. */
export function namesOf(urlPath: string): Buffer[] {
  try {
    return urlPath.split('/').filter(Boolean).map(decodeURIComponent).map(nameOf);
  } catch {
    throw new HttpError(400, 'The path is not percent-encoded UTF-8.');
  }
}

/** The URL path under `base` that `namesOf` reads back as `names`. */
export function urlPathOf(base: string, names: readonly Buffer[]): string {
  // Leaving `$&+,;=:@` as they are gives the spelling that the traverser uses for its keys.
  const encode = (name: Buffer): string =>
    encodeURI(segmentOf(name)).replace(/[?#]/g, encodeURIComponent);
  return [base, ...names.map(encode)].join('/');
}

/** The name to show. For one that is not UTF-8, the encoding is a guess. */
export function textOf(name: Buffer): string {
  return isUtf8(name) ? name.toString() : iconv.decode(name, 'windows-1252');
}

/** False for dotfiles, which covers `..`, and for anything that is more than one name. */
export function isVisible(name: Buffer | string): boolean {
  const text = name.toString();
  return !text.startsWith('.') && !['/', sep, '\0'].some((part) => text.includes(part));
}

function segmentOf(name: Buffer): string {
  return isUtf8(name) ? name.toString().replace(/^@@/, '.@@') : NOT_UTF8 + name.toString('latin1');
}

/** Only the spelling of `segmentOf` counts as an escape. Any other stays a dotfile's name. */
function nameOf(segment: string): Buffer {
  const unescaped = [Buffer.from(segment.slice(1)), Buffer.from(segment.slice(2), 'latin1')];
  const name = segment.startsWith('.') && unescaped.find((each) => segmentOf(each) === segment);
  return name || Buffer.from(segment);
}
