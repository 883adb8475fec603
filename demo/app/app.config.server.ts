import { type ApplicationConfig, inject, REQUEST_CONTEXT } from '@angular/core';
import { RenderMode } from '@angular/ssr';
import { provideTraverserServer, type ServerBackend } from 'ngrx-traverser/server';
import { FILES_API } from '../model/entry';
import { EDITOR_API, GARDEN_API } from '../model/garden';
import type { RenderContext } from '../model/render-context';
import { SESSION_COOKIE, WIKI_API } from '../model/wiki';
import { GITHUB_PATH } from './github/place';

function backends(): ServerBackend[] {
  const context = inject(REQUEST_CONTEXT) as RenderContext | null;
  // The build starts the application too, with no request.
  if (!context) return [];
  return [
    ...[GARDEN_API, EDITOR_API].map((baseUrl) => ({
      baseUrl,
      innerUrl: context.ownOrigin + baseUrl,
    })),
    { baseUrl: FILES_API, innerUrl: context.ownOrigin + FILES_API },
    { baseUrl: WIKI_API, innerUrl: context.ownOrigin + WIKI_API, cookies: [SESSION_COOKIE] },
  ];
}

export const serverConfig: ApplicationConfig = {
  providers: [
    provideTraverserServer({
      backends,
      cacheControl: 'no-cache',
      // The contexts of the wiki and of a preview hold nothing that their reader may not see.
      transferPrivate: true,
      // GitHub counts requests by address, so each visitor spends their own allowance.
      routes: [{ path: `${GITHUB_PATH.slice(1)}/**`, renderMode: RenderMode.Client }],
    }),
  ],
};
