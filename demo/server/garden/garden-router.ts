import { Router } from 'express';
import { randomUUID } from 'node:crypto';
import { EDITOR_API, GARDEN_API } from '../../model/garden';
import { editorRouter } from './editor-router';
import { samplePages } from './pages';
import { siteRouter } from './site-router';

/** A small CMS in memory, so that the garden needs nothing installed. */
export function gardenRouter(): Router {
  const pages = samplePages();
  const previewToken = randomUUID();
  return Router()
    .use(GARDEN_API, siteRouter(pages, previewToken))
    .use(EDITOR_API, editorRouter(pages, previewToken));
}
