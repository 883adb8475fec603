import { at, Fields, isFields, listAt, numberAt, textAt } from '../shared/json';
import {
  WordPressBlock,
  WordPressImage,
  WordPressLink,
  WordPressMenuItem,
  WordPressPost,
  WordPressSummary,
} from './contexts';
import { plainText } from './plain-text';

// The REST API gives `{ rendered }` and takes a string. A context has the string, so that a pending
// save has the shape of the answer.

/** Asks the REST API to send the featured image along. */
export const WITH_IMAGE = { _embed: 'wp:featuredmedia' };

const LEFT_OUT = ['_links', '_embedded', 'content', 'guid'];

export function readLink(json: unknown): WordPressLink {
  const title = renderedAt(json, 'title') ?? textAt(json, 'name');
  const link = textAt(json, 'link') ?? textAt(json, 'url') ?? '';
  return defined({ id: numberAt(json, 'id'), title: plainText(title), link });
}

export function readSummary(json: unknown): WordPressSummary {
  const self = textAt(listAt(json, '_links', 'self')?.[0], 'href') ?? '';
  const route = /^.*(\/[\w-]+\/v\d+\/[^?#]+)$/.exec(self)?.[1];
  if (!isFields(json) || !route) throw badResponse('a post');
  const fields = Object.entries(json)
    .filter(([name]) => !LEFT_OUT.includes(name))
    .map(([name, value]) => [name, textAt(value, 'rendered') ?? value]);
  const isImage = textAt(json, 'media_type') === 'image';
  return defined({
    excerpt: '',
    ...Object.fromEntries(fields),
    ...readLink(json),
    image: readImage(isImage ? json : listAt(json, '_embedded', 'wp:featuredmedia')?.[0]),
    route,
  }) as WordPressSummary;
}

export function readPost(json: unknown, ancestors: readonly unknown[]): WordPressPost {
  const content = renderedAt(json, 'content') ?? '';
  const whole = content
    ? [{ name: 'core/freeform', attributes: {}, html: content, blocks: [] }]
    : [];
  return {
    ...readSummary(json),
    content,
    blocks: (listAt(json, 'blocks') as readonly WordPressBlock[] | undefined) ?? whole,
    ancestors: ancestors.map(readLink),
    isLocked: at(json, 'content', 'protected') === true && !content,
  };
}

/** A hit of a search has `post` for a type, and the real one as `subtype`. */
export function readHit(json: unknown): WordPressLink & { readonly type?: string } {
  return defined({ ...readLink(json), type: textAt(json, 'subtype') });
}

export function readMenuItem(json: unknown): WordPressMenuItem {
  return { ...readLink(json), items: (listAt(json, 'items') ?? []).map(readMenuItem) };
}

export function readArray(json: unknown): readonly unknown[] {
  if (Array.isArray(json)) return json;
  throw badResponse('a list');
}

/** An image that the user may not read comes as an error, without a URL. */
function readImage(media: unknown): WordPressImage | undefined {
  const url = textAt(media, 'source_url');
  if (!url) return undefined;
  const details = at(media, 'media_details');
  const [width, height] = [numberAt(details, 'width'), numberAt(details, 'height')];
  const sizes = at(details, 'sizes');
  const byWidth = new Map<number, string>();
  for (const size of Object.values(isFields(sizes) ? sizes : {})) {
    const [w, h] = [numberAt(size, 'width'), numberAt(size, 'height')];
    // A cropped size, such as the thumbnail, is another picture.
    const isWhole = w && h && width && height && Math.abs((w * height) / width - h) <= 1;
    if (isWhole) byWidth.set(w, `${textAt(size, 'source_url')} ${w}w`);
  }
  const sorted = [...byWidth].sort(([a], [b]) => a - b).map(([, candidate]) => candidate);
  const srcset = sorted.length > 1 ? sorted.join(', ') : undefined;
  return defined({ url, alt: textAt(media, 'alt_text') ?? '', srcset, width, height });
}

function renderedAt(json: unknown, name: string): string | undefined {
  return textAt(json, name, 'rendered') ?? textAt(json, name);
}

/** The store takes only what JSON can hold. */
export function defined<T extends Fields>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

export function badResponse(expected: string): unknown {
  const message = `WordPress did not answer with ${expected}. Check that baseUrl ends in /wp-json.`;
  return { kind: 'bad-response', status: 200, message };
}
