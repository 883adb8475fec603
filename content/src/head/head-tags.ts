import { ɵfailure as failure } from 'ngrx-traverser';
import { Head, HeadImage } from './head';
import { PublicUrls } from './public-urls';

/** An element of the head. */
export interface Tag {
  readonly name: 'meta' | 'link' | 'script';
  readonly attributes: Readonly<Record<string, string>>;
  readonly text?: string;
}

/** A value that is empty, or no text, gives no tag. */
export function tagsOf(head: Head, title: string | undefined, urls: PublicUrls): Tag[] {
  const canonical = urls.ofPage(head.canonical);
  const alternates = entriesOf('alternates', head.alternates);
  const openGraph = new Map<string, unknown>([
    ['og:title', title],
    ['og:description', head.description],
    ['og:url', canonical],
    ...imageProperties(head.image, urls),
    ...entriesOf('openGraph', head.openGraph).map(
      ([name, value]) => [name.includes(':') ? name : `og:${name}`, value] as const,
    ),
  ]);
  return [
    ...meta({ name: 'description' }, head.description),
    ...meta({ name: 'robots' }, head.robots),
    ...link({ rel: 'canonical' }, canonical),
    ...alternates.flatMap(([hreflang, to]) =>
      link({ rel: 'alternate', hreflang }, urls.ofPage(to)),
    ),
    ...[...openGraph].flatMap(([property, value]) => meta({ property }, value)),
    ...[head.jsonLd].flat().flatMap(jsonLd),
  ];
}

function entriesOf(name: string, fields: unknown): [string, unknown][] {
  if (fields === null || fields === undefined) return [];
  if (typeof fields === 'object' && !Array.isArray(fields)) return Object.entries(fields);
  throw failure(
    810,
    ngDevMode && `The head's ${name} is no plain object. Give one, such as { de: '/de/start' }.`,
  );
}

function imageProperties(image: Head['image'], urls: PublicUrls): [string, unknown][] {
  const { url, alt, width, height }: Partial<HeadImage> =
    typeof image === 'string' ? { url: image } : (image ?? {});
  const full = urls.ofFile(url);
  if (!full) return [];
  return [
    ['og:image', full],
    ['og:image:alt', alt],
    ['og:image:width', width],
    ['og:image:height', height],
  ];
}

function meta(attributes: Tag['attributes'], value: unknown): Tag[] {
  const isText = typeof value === 'string' || typeof value === 'number';
  const content = isText ? String(value).replace(/\s+/g, ' ').trim() : '';
  return content ? [{ name: 'meta', attributes: { ...attributes, content } }] : [];
}

function link(attributes: Tag['attributes'], href: string | undefined): Tag[] {
  return href ? [{ name: 'link', attributes: { ...attributes, href } }] : [];
}

function jsonLd(data: unknown): Tag[] {
  if (typeof data !== 'object' || !data) return [];
  // A server writes a script's text as it is, so `</script>` or `<!--` in a title would end it.
  const text = JSON.stringify(data).replaceAll('<', '\\u003c');
  return [{ name: 'script', attributes: { type: 'application/ld+json' }, text }];
}
