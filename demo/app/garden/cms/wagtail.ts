import {
  type WagtailLink,
  type WagtailPage,
  withWagtail,
  withWagtailBlocks,
} from 'ngrx-traverser/backends';
import type { CmsSettings, Teaser } from '../../../model/garden';
import { type Cms, pathOf } from './cms';

type Listed = WagtailLink & { readonly meta: { readonly search_description?: string } };

const fields = 'search_description';

export function wagtailCms({
  origin,
  baseUrl,
  addOn,
}: CmsSettings): Cms<WagtailPage & { readonly body: unknown }, Listed> {
  return {
    features: [withWagtail({ baseUrl, addOn }), withWagtailBlocks()],
    // The stock API finds no page below a language's prefix.
    languages: addOn ? ['en', 'de'] : ['en'],
    readPage: ({ title, body, meta }) => ({
      title,
      summary: meta.search_description,
      blocks: body,
      ancestors: meta.ancestors.map(readTeaser),
      translations: Object.fromEntries(
        meta.translations?.map((other) => [other.meta.locale, pathOf(other.meta.html_url)]) ?? [],
      ),
    }),
    readTeaser,
    readFields: (block) => block,
    childrenOf: (path) => `${path}/@children?fields=${fields}`,
    search: (home, search) => `${home}/@search?${new URLSearchParams({ search, fields })}`,
    editorOf: () => `${origin}/admin/`,
  };
}

function readTeaser({ title, meta }: Listed): Teaser {
  return { path: pathOf(meta.html_url), title, summary: meta.search_description ?? '' };
}
