import { type Request, Router } from 'express';
import {
  type GardenBlock,
  type GardenContent,
  type GardenPage,
  isHome,
  languageOf,
  PREVIEW_HEADER,
  type Teaser,
} from '../../model/garden';
import { refuse } from '../http-error';
import { inGarden, type StoredPage } from './pages';

/** A page in the version that one request may read. */
type Readable = GardenContent & Pick<StoredPage, 'path' | 'original'>;

/** What visitors read: pages, `@children` and `@search?q=`. The preview's token opens the drafts. */
export function siteRouter(stored: readonly StoredPage[], previewToken: string): Router {
  return Router().get('/{*names}', (request, response) => {
    const token = request.get(PREVIEW_HEADER);
    response.vary(PREVIEW_HEADER);
    if (token) response.set('Cache-Control', 'no-store');
    if (token && token !== previewToken) refuse(401, 'This preview has ended.');

    const pages = stored.flatMap(({ path, original, draft, published }) => {
      const content = token ? draft : published;
      return content ? [{ path, original, ...content }] : [];
    });
    response.json(answerTo(request, pages));
  });
}

function answerTo(request: Request, pages: readonly Readable[]): object {
  const [, own, list] = /^(.*?)(?:\/(@children|@search))?$/s.exec(decodeURI(request.path)) ?? [];
  const page = pages.find(({ path }) => path === inGarden(own));
  if (!page) refuse(404, 'There is no such page.');

  const sameLanguage = pages.filter(({ path }) => languageOf(path) === languageOf(page.path));
  const below = sameLanguage.filter((other) => isBelow(other, page));
  if (list === '@children') {
    const isChild = ({ path }: Readable): boolean => !path.includes('/', page.path.length + 1);
    return { items: below.filter(isChild).map(teaserOf) };
  }
  if (list === '@search') {
    const words = String(request.query['q'] ?? '')
      .toLowerCase()
      .split(/\s+/);
    const matches = (each: Readable): boolean => words.every((word) => textOf(each).includes(word));
    return { items: below.filter(matches).map(teaserOf) };
  }

  const versions = pages.filter(({ original }) => original === page.original);
  return {
    type: 'GardenPage',
    title: page.title,
    summary: page.summary,
    blocks: page.blocks,
    ancestors: sameLanguage.filter((other) => isBelow(page, other)).map(teaserOf),
    translations: Object.fromEntries(versions.map(({ path }) => [languageOf(path), path])),
  } satisfies GardenPage;
}

function isBelow(page: Readable, other: Readable): boolean {
  return !isHome(page.path) && page.path.startsWith(`${other.path}/`);
}

function teaserOf({ path, title, summary }: Readable): Teaser {
  return { path, title, summary };
}

function textOf({ title, summary, blocks }: GardenContent): string {
  return [title, summary, ...blocks.flatMap(wordsOf)].join(' ').toLowerCase();
}

function wordsOf({ title = '', text = '', html = '', blocks = [] }: GardenBlock): string[] {
  return [title, text, html.replace(/<[^<>]*>/g, ' '), ...blocks.flatMap(wordsOf)];
}
