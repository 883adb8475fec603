import { catchError, forkJoin, map, Observable, of } from 'rxjs';
import { at, isFields, numberAt, textAt } from '../shared/json';
import { WagtailImage } from './contexts';
import { Get } from './wagtail-api';

/** A link or a picture as Wagtail stores it in rich text. Its attributes are escaped. */
const STORED_TAG = /<(?:a|embed)\s[^>]*?\b(?:linktype|embedtype)="(page|document|image)"[^>]*>/g;

/** Gives the answer of an endpoint such as `images/3`, or undefined. */
type Lookup = (endpoint: string) => unknown;

/**
 * Stock Wagtail gives ids for the links and pictures in rich text, and for image blocks. This asks
 * for each of them once, and gives them the form that the add-on does.
 *
 * @param origin is put before a picture's URL that has none
 */
export function expandReferences(body: unknown, get: Get, origin: string): Observable<unknown> {
  const wanted = new Set<string>();
  new Expansion((endpoint) => void wanted.add(endpoint), origin).of(body);
  if (!wanted.size) return of(body);

  const requests = [...wanted].map((endpoint) => {
    // A page is worth showing without a link whose target is gone or private.
    const found = get(endpoint, endpoint.startsWith('pages') ? { fields: '_,html_url' } : {}).pipe(
      map((reply) => reply.body),
      catchError(() => of(undefined)),
    );
    return [endpoint, found] as const;
  });
  return forkJoin(Object.fromEntries(requests)).pipe(
    map((found) => new Expansion((endpoint) => found[endpoint], origin).of(body)),
  );
}

class Expansion {
  constructor(
    private readonly lookup: Lookup,
    private readonly origin: string,
  ) {}

  of(value: unknown): unknown {
    if (typeof value === 'string')
      return value.replace(STORED_TAG, (tag, type: string) => this.tag(tag, type));
    if (Array.isArray(value)) return value.map((item) => this.of(item));
    if (!isFields(value)) return value;

    // An ImageBlock is told by its fields, and an ImageChooserBlock only by its usual name.
    const { type, value: chosen, image, alt_text: alt, decorative } = value;
    if (typeof image === 'number' && 'alt_text' in value && 'decorative' in value)
      return this.image(image, decorative ? '' : textAt(alt) || undefined);
    if (type === 'image' && typeof chosen === 'number')
      return { ...value, value: this.image(chosen) };
    return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, this.of(part)]));
  }

  private image(id: number, alt?: string): WagtailImage | null {
    const image = this.lookup(`images/${id}`);
    const url = textAt(image, 'meta', 'download_url');
    if (!url) return null;
    return {
      id,
      url: /^\/(?!\/)/.test(url) ? this.origin + url : url,
      width: numberAt(image, 'width') ?? 0,
      height: numberAt(image, 'height') ?? 0,
      alt: alt ?? textAt(image, 'title') ?? '',
    };
  }

  private tag(stored: string, type: string): string {
    const attribute = (name: string): string =>
      new RegExp(`\\s${name}="([^"]*)"`).exec(stored)?.[1] ?? '';
    const id = attribute('id');
    if (!/^\d+$/.test(id)) return stored;

    if (type === 'image') {
      const image = this.image(Number(id));
      if (!image) return '';
      const size = `width="${image.width}" height="${image.height}"`;
      const classes = `richtext-image ${attribute('format').replace('fullwidth', 'full-width')}`;
      return `<img alt="${attribute('alt')}" class="${classes}" src="${quoted(image.url)}" ${size}>`;
    }
    const meta = at(this.lookup(`${type}s/${id}`), 'meta');
    const url = textAt(meta, type === 'page' ? 'html_url' : 'download_url');
    return url ? `<a href="${quoted(url)}">` : '<a>';
  }
}

function quoted(url: string): string {
  return url.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
}
