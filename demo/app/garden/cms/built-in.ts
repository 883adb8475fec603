import { withHttpBackend, withMarker } from 'ngrx-traverser';
import { injectPreview, withDefaultBlocks, withDefaultHead } from 'ngrx-traverser/content';
import {
  EDITOR_PATH,
  GARDEN_API,
  GARDEN_PATH,
  type GardenPage,
  PREVIEW_HEADER,
  type Teaser,
} from '../../../model/garden';
import {
  GroupBlock,
  HeadingBlock,
  ImageBlock,
  pictureUrl,
  TextBlock,
} from '../blocks/basic-blocks';
import type { Cms } from './cms';

/** A plain JSON API, so the demo brings what a ready-made backend would: blocks and a head. */
export const builtInCms: Cms<GardenPage, Teaser> = {
  features: [
    withHttpBackend({ baseUrl: GARDEN_API, headers: previewHeaders }),
    withMarker((context: Partial<GardenPage>) => context.type ?? 'GardenList'),
    withDefaultBlocks('garden', [
      { for: 'heading', component: HeadingBlock },
      { for: 'text', component: TextBlock },
      { for: 'image', component: ImageBlock },
      { for: ['columns', 'column'], component: GroupBlock },
    ]),
    withDefaultHead<Partial<GardenPage>>(({ context }) => {
      const image = context.blocks?.find(({ type }) => type === 'image');
      return {
        description: context.summary,
        canonical: '.',
        image: image && { url: pictureUrl(image), alt: image.alt },
        alternates: context.translations,
      };
    }),
  ],
  languages: ['en', 'de'],
  readPage: (page) => page,
  readTeaser: (item) => item,
  readFields: (block) => block,
  childrenOf: (path) => `${path}/@children`,
  search: (home, q) => `${home}/@search?${new URLSearchParams({ q })}`,
  editorOf: (path) => path.replace(GARDEN_PATH, EDITOR_PATH),
};

function previewHeaders(): Record<string, string> {
  const token = injectPreview().token();
  // The token comes from the URL, and a header cannot hold every character.
  return token ? { [PREVIEW_HEADER]: encodeURIComponent(token) } : {};
}
