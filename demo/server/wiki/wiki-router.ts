import { Router } from 'express';
import { SAMPLE_ACCOUNTS, SESSION_API, WIKI_API } from '../../model/wiki';
import { jsonBody } from '../json-body';
import { sameOriginWrites } from '../same-origin-writes';
import { Accounts } from './accounts';
import { WikiDatabase } from './database';
import { LoginLimit } from './login-limit';
import { Pages } from './pages';
import { pagesRouter } from './pages-router';
import { Pictures } from './pictures';
import { picturesRouter } from './pictures-router';
import { SAMPLE_PAGES } from './sample-pages';
import { sessionRouter } from './session-router';

/** The wiki's APIs, over a database that is created or migrated as need be. */
export function wikiRouter(file: string): Router {
  const { database, accounts, pages } = open(file);
  return Router()
    .use([WIKI_API, SESSION_API], sameOriginWrites, jsonBody, (request, response, next) => {
      // Not `no-store`, or the application would not keep the contexts for use offline.
      response.set('Cache-Control', 'private, no-cache').vary('Cookie');
      // Contexts differ from user to user while their ETags do not, so a 304 could be wrong.
      delete request.headers['if-none-match'];
      next();
    })
    .use(SESSION_API, sessionRouter(accounts, new LoginLimit(database)))
    .use(picturesRouter(new Pictures(database), accounts))
    .use(WIKI_API, pagesRouter(pages, accounts));
}

function open(file: string): { database: WikiDatabase; accounts: Accounts; pages: Pages } {
  try {
    const database = new WikiDatabase(file);
    const accounts = new Accounts(database);
    const pages = new Pages(database);
    database.initialize(() => {
      for (const account of SAMPLE_ACCOUNTS) accounts.add(account);
      for (const page of SAMPLE_PAGES) pages.addRevision(page.name, 1, page, page.owner);
    });
    return { database, accounts, pages };
  } catch (cause) {
    const message = `Cannot use ${file} for the wiki. Set WIKI_DATABASE to another file.`;
    throw new Error(message, { cause });
  }
}
