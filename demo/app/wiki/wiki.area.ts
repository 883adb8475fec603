import {
  withCopies,
  withErrorViews,
  withGuard,
  withHttpBackend,
  withHttpWrites,
  withMarker,
  withMount,
  withPermissions,
  withTiles,
  withViews,
} from 'ngrx-traverser';
import {
  FRONT_PAGE,
  isWikiPath,
  type Page,
  pageNameAt,
  type Revision,
  type Wiki,
  WIKI_API,
  WIKI_PATH,
  type WikiResource,
} from '../../model/wiki';
import type { Area } from '../shell/area';
import { PageDetails } from './page-details';
import { PageFrame } from './page-frame';
import { PageList } from './page-list';
import { OfflineView } from './views/offline-view';
import { WikiToolbar } from './wiki-toolbar';

declare module 'ngrx-traverser' {
  interface MarkerTypes {
    Wiki: Wiki;
    Page: Page;
    Revision: Revision;
  }
}

const isInWiki = ({ path }: { path: string }): boolean => isWikiPath(path);

/** A backend that can be written to, a policy, and views that say who may see them and where. */
export const wikiFeatures = [
  withMount(
    WIKI_PATH,
    withHttpBackend({ baseUrl: WIKI_API }),
    withHttpWrites(),
    withMarker((resource: WikiResource) => resource.type),
    // A new title or name reaches each list at once. An address here is one within the mount.
    withCopies({ addressOf: ({ path }: { path?: string }) => path?.slice(WIKI_PATH.length) }),
  ),

  // The wiki is a context with views of its own, but its default view is the front page.
  withGuard(({ contextPath, view }) => contextPath !== WIKI_PATH || view !== 'view' || FRONT_PAGE),

  // Each context lists what its reader may do. This only hides views: the server enforces.
  withPermissions((permission, { context }) => !!context.permissions?.includes(permission)),

  withViews([
    {
      for: 'Page',
      wrapper: PageFrame,
      title: ({ context }) => context.title,
      loadComponent: () => import('./views/page-view').then((m) => m.PageView),
    },
    {
      name: 'edit',
      for: 'Page',
      permission: 'edit',
      wrapper: PageFrame,
      title: ({ context }) => `Edit ${context.title}`,
      loadComponent: () => import('./editing/edit-view').then((m) => m.EditView),
    },
    {
      name: 'rename',
      for: 'Page',
      permission: 'edit',
      wrapper: PageFrame,
      title: ({ context }) => `Rename ${context.title}`,
      loadComponent: () => import('./editing/rename-view').then((m) => m.RenameView),
    },
    {
      name: 'history',
      for: 'Page',
      wrapper: PageFrame,
      title: ({ context }) => `History of ${context.title}`,
      loadComponent: () => import('./views/history-view').then((m) => m.HistoryView),
    },
    {
      for: 'Revision',
      wrapper: PageFrame,
      title: ({ context }) => `${context.title} of ${context.after.title}`,
      loadComponent: () => import('./views/revision-view').then((m) => m.RevisionView),
    },
    {
      name: 'pages',
      for: 'Wiki',
      wrapper: PageFrame,
      title: 'All pages',
      loadComponent: () => import('./views/pages-view').then((m) => m.PagesView),
    },
    {
      name: 'add',
      for: 'Wiki',
      permission: 'create',
      wrapper: PageFrame,
      title: 'New page',
      loadComponent: () => import('./editing/add-view').then((m) => m.AddView),
    },
    {
      name: 'login',
      for: '*',
      when: isInWiki,
      // So that it shows on a page that does not exist yet, too.
      contextless: true,
      title: 'Log in',
      loadComponent: () => import('./account/login-view').then((m) => m.LoginView),
    },
  ]),

  // Where a predicate does not hold, the lookup goes on to the shell's error view.
  withErrorViews([
    {
      for: 'not-found',
      when: ({ path }) => pageNameAt(path) !== undefined,
      title: 'No such page yet',
      loadComponent: () => import('./views/missing-view').then((m) => m.MissingView),
    },
    {
      for: 'forbidden',
      when: isInWiki,
      title: 'Permission needed',
      loadComponent: () => import('./account/forbidden-view').then((m) => m.ForbiddenView),
    },
    // Not lazy: the network may go before the service worker has the chunks.
    { for: 'network', when: isInWiki, title: 'Offline', component: OfflineView },
  ]),

  withTiles([{ name: 'details', for: 'Page', component: PageDetails }]),
];

export const wikiArea: Area = {
  path: WIKI_PATH,
  title: 'Wiki',
  summary: 'Log in and write: roles, optimistic saves, conflicts and a history, even offline.',
  icon: 'book',
  toolbar: WikiToolbar,
  sidebar: PageList,
};
