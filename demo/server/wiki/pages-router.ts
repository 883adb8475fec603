import { type Request, type Response, Router } from 'express';
import { etagOf, isPageName, NAME_RULE, type Page, type User, WIKI_API } from '../../model/wiki';
import { refuse } from '../http-error';
import type { Accounts } from './accounts';
import type { Pages } from './pages';
import { contentOf, stringOf } from './read-body';
import { tokenOf, writerOf } from './session-router';

const CHANGED = 'The page has changed since you began to edit it.';

/** Anyone reads. POST adds a page, PATCH changes the revision that `If-Match` names, and MOVE renames. */
export function pagesRouter(pages: Pages, accounts: Accounts): Router {
  const userOf = (request: Request): User | null => accounts.userOf(tokenOf(request));
  const pageOf = (name: string, user: User | null): Page =>
    (isPageName(name) && pages.page(name, user)) || refuse(404, 'There is no such page.');

  function editablePage(name: string, user: User): Page {
    const page = pageOf(name, user);
    if (page.permissions.includes('edit')) return page;
    refuse(403, 'Only its owner or an editor may change this page.');
  }

  function checkNewName(name: string, takenStatus: number, forPage?: string): void {
    if (!isPageName(name)) refuse(400, NAME_RULE);
    if (pages.isFree(name, forPage)) return;
    const holder = pages.currentName(name);
    const cause = holder
      ? `The name ${name} still leads to ${holder}.`
      : `There is a page named ${name} already.`;
    refuse(takenStatus, `${cause} Choose another name.`);
  }

  return Router()
    .get('/', (request, response) => {
      response.json(pages.wiki(userOf(request)));
    })
    .all('/:name{/:revision}', ({ params: { name, revision } }, response, next) => {
      const current = pages.currentName(name);
      if (!current) return next();
      // A 308 keeps the method, so a form that was opened before the rename still saves.
      response.redirect(308, urlOf(current) + (revision ? `/${encodeURIComponent(revision)}` : ''));
    })
    .get('/:name', (request, response) => {
      send(response, pageOf(request.params.name, userOf(request)));
    })
    .get('/:name/:revision', ({ params: { name, revision } }, response) => {
      response.json(pages.revision(name, revision) ?? refuse(404, 'There is no such revision.'));
    })
    .post('/', (request, response) => {
      const user = writerOf(request, accounts);
      const name = stringOf(request, 'name');
      pages.transaction(() => {
        checkNewName(name, 409);
        pages.addRevision(name, 1, contentOf(request), user.name);
      });
      send(response.status(201).location(urlOf(name)), pageOf(name, user));
    })
    .patch('/:name', (request, response) => {
      const user = writerOf(request, accounts);
      pages.transaction(() => {
        const page = editablePage(request.params.name, user);
        const basis = request.get('If-Match') ?? refuse(428, "Send the page's ETag as If-Match.");
        if (basis !== etagOf(page.revision)) refuse(412, CHANGED);
        pages.addRevision(page.name, page.revision + 1, contentOf(request, page), user.name);
      });
      send(response, pageOf(request.params.name, user));
    })
    .move('/:name', (request, response) => {
      const user = writerOf(request, accounts);
      const to = destinationOf(request);
      pages.transaction(() => {
        const page = editablePage(request.params.name, user);
        if (![undefined, etagOf(page.revision)].includes(request.get('If-Match')))
          refuse(412, CHANGED);
        checkNewName(to, 412, page.name);
        pages.rename(page.name, to);
      });
      send(response.status(201).location(urlOf(to)), pageOf(to, user));
    });
}

function urlOf(name: string): string {
  return `${WIKI_API}/${encodeURIComponent(name)}`;
}

/** The name in a MOVE's `Destination`. Its host is not compared, since a proxy may have changed ours. */
function destinationOf(request: Request): string {
  try {
    const { pathname } = new URL(request.get('Destination') ?? '', 'http://localhost');
    if (pathname.startsWith(`${WIKI_API}/`))
      return decodeURIComponent(pathname.slice(WIKI_API.length + 1));
  } catch {
    // It is no URL, or not UTF-8.
  }
  refuse(400, `Send a URL below ${WIKI_API} as Destination.`);
}

function send(response: Response, page: Page): void {
  response.set('ETag', etagOf(page.revision)).json(page);
}
