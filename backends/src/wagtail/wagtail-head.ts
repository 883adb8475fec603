import { Target } from 'ngrx-traverser';
import { Head } from 'ngrx-traverser/content';
import { at, listAt, numberAt, textAt } from '../shared/json';

export function wagtailHead({ context }: Target): Head {
  const meta = (name: string, page: unknown = context): string | undefined =>
    textAt(page, 'meta', name) || undefined;
  // A list, such as a search's results.
  if (!meta('type')) return { robots: 'noindex' };
  const translations = listAt(context, 'meta', 'translations') ?? [];
  // Search engines want the page itself among its translations.
  const versions: unknown[] = translations.length ? [context, ...translations] : [];

  return {
    description: meta('search_description'),
    canonical: meta('html_url'),
    image: firstImageOf(context),
    lang: meta('locale'),
    alternates: Object.fromEntries(
      versions.map((page) => [meta('locale', page), meta('html_url', page)]),
    ),
    openGraph: { title: meta('seo_title') ?? textAt(context, 'title'), type: 'website' },
  };
}

/** Wagtail has no field for it, so the first image block of any StreamField stands for the page. */
function firstImageOf(page: object): Head['image'] {
  for (const block of Object.values(page).flat()) {
    const isImage = (textAt(block, 'kind') ?? textAt(block, 'type')) === 'image';
    const image = isImage ? at(block, 'value') : undefined;
    const url = textAt(image, 'url');
    if (!url) continue;
    const [width, height] = [numberAt(image, 'width'), numberAt(image, 'height')];
    return { url, width, height, alt: textAt(image, 'alt') };
  }
  return undefined;
}
