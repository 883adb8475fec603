import {
  AngularNodeAppEngine,
  createWebRequestFromNodeRequest,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express, { type Response, Router } from 'express';
import { renderRequest } from 'ngrx-traverser/server';
import { isIPv6, type Socket } from 'node:net';
import type { RenderContext } from '../model/render-context';
import { isWikiPath } from '../model/wiki';
import { withCmsSettings } from './cms-settings';
import { HttpError } from './http-error';

const BUILD_OUTPUT = /^\/(media\/.*|[^/]+\.(js|css|ico))$/;
const HASHED = /-[A-Z\d]{8}\.\w+$/;

/** Serves the built application, and renders its page for every other address. */
export function applicationRouter(browserFolder: string, allowedHosts: readonly string[]): Router {
  // No page depends on the visitor's address or on the public origin, so no proxy header is trusted.
  const trustProxyHeaders: string[] = [];
  const engine = new AngularNodeAppEngine({ allowedHosts, trustProxyHeaders });
  return Router()
    .use(express.static(browserFolder, { index: false, redirect: false, setHeaders: keepIfHashed }))
    .use(async (request, response, next) => {
      if (request.method !== 'GET' && request.method !== 'HEAD') return next();
      // A missing chunk must fail as missing, not arrive as HTML.
      if (BUILD_OUTPUT.test(request.path)) throw new HttpError(404, 'The build has no such file.');
      const context: RenderContext = { ownOrigin: originOf(request.socket) };
      const webRequest = createWebRequestFromNodeRequest(request, trustProxyHeaders);
      const page = await renderRequest(engine, webRequest, context, { trustProxyHeaders });
      // Back shows a stored page without asking, and this one names its user.
      if (isWikiPath(request.path)) page?.headers.set('Cache-Control', 'private, no-store');
      return page ? writeResponseToNodeResponse(await withCmsSettings(page), response) : next();
    });
}

/** A file with a hash in its name never changes: new content gets a new name. */
function keepIfHashed(response: Response, path: string): void {
  if (HASHED.test(path)) response.set('Cache-Control', 'public, max-age=31536000, immutable');
}

/** From the connection, since the `Host` header is the client's to choose. */
function originOf({ localAddress = '', localPort }: Socket): string {
  return `http://${isIPv6(localAddress) ? `[${localAddress}]` : localAddress}:${localPort}`;
}
