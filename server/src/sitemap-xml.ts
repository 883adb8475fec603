// The format and its limits are those of sitemaps.org.
const MAX_URLS = 50_000;
const MAX_URL_LENGTH = 2047;
/** Below the 50 MiB of a file by enough for its first and last lines. */
const MAX_BYTES = 52_000_000;
const LINES_A_CHUNK = 500;

export interface SitemapPage {
  /** Full and percent-encoded, so each character is one byte. */
  readonly url: string;
  readonly lastModified?: string;
}

/** The pages of each file. There is always a first one. */
export function splitPages(pages: readonly SitemapPage[]): SitemapPage[][] {
  const parts: SitemapPage[][] = [[]];
  let bytes = 0;
  for (const page of pages.filter(({ url }) => url.length <= MAX_URL_LENGTH)) {
    const { length } = lineOf('url', page);
    if (parts[parts.length - 1].length === MAX_URLS || bytes + length > MAX_BYTES) {
      parts.push([]);
      bytes = 0;
    }
    parts[parts.length - 1].push(page);
    bytes += length;
  }
  return parts;
}

/** A list of pages, or an index of such lists. The text is made only as fast as it is read. */
export function streamXml(
  root: 'urlset' | 'sitemapindex',
  pages: readonly SitemapPage[],
): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  const chunks = chunksOf(root, pages);
  return new ReadableStream({
    pull(controller): void {
      const next = chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(encoder.encode(next.value));
    },
  });
}

function* chunksOf(root: string, pages: readonly SitemapPage[]): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n`;
  for (let start = 0; start < pages.length; start += LINES_A_CHUNK) {
    const some = pages.slice(start, start + LINES_A_CHUNK);
    yield some.map((page) => lineOf(root === 'urlset' ? 'url' : 'sitemap', page)).join('');
  }
  yield `</${root}>\n`;
}

function lineOf(tag: string, { url, lastModified }: SitemapPage): string {
  const location = url.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  const time = lastModified ? `<lastmod>${lastModified}</lastmod>` : '';
  return `<${tag}><loc>${location}</loc>${time}</${tag}>\n`;
}
