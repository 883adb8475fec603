import { Target } from 'ngrx-traverser';
import { Head } from 'ngrx-traverser/content';
import { at, listAt, numberAt, textAt } from '../shared/json';
import { injectBackendUrl } from './backend-url';

/** Reads Plone's own fields, and before them those of the add-on kitconcept.seo. */
export function ploneHead({ context }: Target): Head | undefined {
  // A service such as `@search` has no type.
  if (!textAt(context, '@type')) return undefined;
  const text = (...names: string[]): string | undefined => textAt(context, ...names) || undefined;
  const lang = text('language', 'token') ?? text('language');
  const translations = listAt(context, '@components', 'translations', 'items') ?? [];
  // Plone leaves the page itself out of its translations, and search engines want it among them.
  const versions = translations.length ? [{ language: lang, '@id': '.' }, ...translations] : [];

  return {
    description: text('seo_description') ?? text('description'),
    canonical: text('seo_canonical_url') ?? text('@id'),
    image: imageOf(context),
    robots: at(context, 'seo_noindex') === true ? 'noindex' : undefined,
    lang,
    alternates: Object.fromEntries(
      versions
        .map((version) => [textAt(version, 'language'), textAt(version, '@id')])
        .filter(([language]) => language),
    ),
    openGraph: {
      title: text('opengraph_title') ?? text('seo_title') ?? text('title'),
      type: text('@type') === 'News Item' ? 'article' : 'website',
    },
  };
}

function imageOf(context: unknown): Head['image'] {
  const field =
    at(context, 'opengraph_image') ?? at(context, 'preview_image') ?? at(context, 'image');
  const image = at(field, 'scales', 'great') ?? at(field, 'scales', 'large') ?? field;
  const url = textAt(image, 'download');
  if (!url) return undefined;
  const [width, height] = [numberAt(image, 'width'), numberAt(image, 'height')];
  return { url: injectBackendUrl()(url) ?? url, width, height };
}
