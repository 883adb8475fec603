import {
  type Target,
  type TraverserFeature,
  withErrorViews,
  withMount,
  withViews,
} from 'ngrx-traverser';
import { type Head, withBlocks, withHead, withPreview } from 'ngrx-traverser/content';
import { GARDEN_PATH, isInGarden, languageOf } from '../../model/garden';
import type { Area } from '../shell/area';
import { CalloutBlock } from './blocks/callout-block';
import type { Cms } from './cms/cms';
import { PreviewBar } from './frame/preview-bar';
import { SiteFooter } from './frame/site-footer';
import { SiteHeader } from './frame/site-header';
import { WORDS } from './language';

const wordsAt = (path: string): (typeof WORDS)['en'] => WORDS[languageOf(path)];

/** A content site. The backend brings the common blocks and head tags, and the site adds its own. */
export function gardenFeatures(cms: Cms, editorOrigin?: string): TraverserFeature[] {
  return [
    withMount(GARDEN_PATH, ...cms.features),
    withBlocks([
      { for: ['callout', 'garden/callout'], component: CalloutBlock },
      {
        for: ['cards', 'garden/cards'],
        loadComponent: () => import('./blocks/cards-block').then((m) => m.CardsBlock),
      },
    ]),
    withHead((target) => (isInGarden({ path: target.contextPath }) ? headOf(target) : undefined)),
    withPreview({ editorOrigin }),
    withViews([
      {
        for: ['GardenPage', 'WagtailPage', 'WordPressPost'],
        title: ({ context, path }) => `${context.title} · ${wordsAt(path).site}`,
        loadComponent: () => import('./views/page-view').then((m) => m.PageView),
      },
      {
        name: 'search',
        for: '*',
        when: isInGarden,
        title: ({ path }) => `${wordsAt(path).search} · ${wordsAt(path).site}`,
        loadComponent: () => import('./views/search-view').then((m) => m.SearchView),
      },
    ]),
    withErrorViews([
      {
        for: 'not-found',
        when: isInGarden,
        title: ({ path }) => wordsAt(path).notFound,
        loadComponent: () => import('./views/missing-view').then((m) => m.MissingView),
      },
    ]),
  ];
}

function headOf({ contextPath, context, view }: Target<{ readonly title?: string }>): Head {
  const lang = languageOf(contextPath);
  const { site } = WORDS[lang];
  return {
    lang,
    robots: view === 'view' ? undefined : 'noindex',
    openGraph: { site_name: site },
    jsonLd: {
      '@context': 'https://schema.org',
      '@type': 'WebPage',
      name: context.title,
      inLanguage: lang,
      isPartOf: { '@type': 'WebSite', name: site },
    },
  };
}

export const gardenArea: Area = {
  path: GARDEN_PATH,
  title: 'Site',
  summary: 'A content site in two languages, made of blocks. It runs on Wagtail and WordPress too.',
  icon: 'leaf',
  toolbar: PreviewBar,
  frame: { header: SiteHeader, footer: SiteFooter },
};
