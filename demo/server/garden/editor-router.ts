import { type Request, type Response, Router } from 'express';
import { EDITOR_PATH, GARDEN_PATH, type GardenDraft, type Teaser } from '../../model/garden';
import { refuse } from '../http-error';
import { jsonBody } from '../json-body';
import { sameOriginWrites } from '../same-origin-writes';
import { inGarden, type StoredPage } from './pages';
import { readContent } from './read-content';

/** What the editor reads and writes: each page's draft, `@publish` below it, and `/@pages`. */
export function editorRouter(pages: readonly StoredPage[], previewToken: string): Router {
  function pageAt({ path }: Request): StoredPage {
    const wanted = inGarden(decodeURI(path).replace(/\/@publish$/, ''));
    return pages.find((page) => page.path === wanted) ?? refuse(404, 'There is no such page.');
  }

  function send(response: Response, page: StoredPage): void {
    response.set('ETag', etagOf(page)).json({
      type: 'GardenDraft',
      ...page.draft,
      pagePath: page.path,
      isPublished: page.published === page.draft,
      previewToken,
    } satisfies GardenDraft);
  }

  return Router()
    .use(sameOriginWrites, jsonBody, (_request, response, next) => {
      response.set('Cache-Control', 'no-store');
      next();
    })
    .get('/@pages', (_request, response) => void response.json({ items: pages.map(teaserOf) }))
    .get('/{*names}', (request, response) => send(response, pageAt(request)))
    .patch('/{*names}', (request, response) => {
      const page = pageAt(request);
      // A proxy that compresses makes an ETag weak.
      const basedOn = request.get('If-Match')?.replace(/^W\//, '');
      if (basedOn && basedOn !== etagOf(page)) refuse(412, 'Someone else has saved this page.');
      page.draft = readContent({ ...page.draft, ...request.body });
      page.revision++;
      send(response, page);
    })
    .post(/\/@publish$/, (request, response) => {
      const page = pageAt(request);
      page.published = page.draft;
      response.status(204).end();
    });
}

function etagOf({ revision }: StoredPage): string {
  return `"${revision}"`;
}

function teaserOf({ path, draft: { title, summary } }: StoredPage): Teaser {
  return { path: path.replace(GARDEN_PATH, EDITOR_PATH), title, summary };
}
