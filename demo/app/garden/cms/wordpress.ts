import {
  withWordPress,
  withWordPressBlocks,
  type WordPressBlock,
  type WordPressLink,
  type WordPressPost,
} from 'ngrx-traverser/backends';
import { type CmsSettings, GARDEN_PATH, type Teaser } from '../../../model/garden';
import { type Cms, pathOf } from './cms';

type Listed = WordPressLink & { readonly excerpt?: string };

/** WordPress has one language, so the German pages are a branch with no links to the English ones. */
export function wordPressCms({ origin, baseUrl, addOn }: CmsSettings): Cms<WordPressPost, Listed> {
  return {
    features: [withWordPress({ baseUrl, siteUrl: origin, addOn }), withWordPressBlocks()],
    languages: ['en', 'de'],
    readPage: (post) => ({
      ...readTeaser(post),
      blocks: post.blocks,
      ancestors: post.ancestors.map(readTeaser),
      translations: {},
    }),
    readTeaser,
    readFields: (block) => (block as WordPressBlock).attributes,
    childrenOf: (path) => `${path}/@children`,
    search: (_home, search) => `${GARDEN_PATH}/@search?${new URLSearchParams({ search })}`,
    editorOf: () => `${origin}/wp-admin/`,
  };
}

function readTeaser({ title, link, excerpt = '' }: Listed): Teaser {
  return { path: pathOf(link), title, summary: textOf(excerpt) };
}

/** An excerpt is a paragraph of HTML, in which WordPress writes quotes and dashes by number. */
function textOf(html: string): string {
  return html
    .replace(/<[^<>]*>/g, '')
    .replace(/&#(\d{1,5});/g, (_, code: string) => String.fromCodePoint(Number(code)))
    .replace(/&(amp|hellip);/g, (_, name: string) => (name === 'amp' ? '&' : '…'))
    .trim();
}
