import { type ApplicationRef, enableProdMode } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { RenderMode, type ServerRoute } from '@angular/ssr';
import { withRouter } from 'ngrx-traverser/router';
import { provideTraverserServer, walkSite } from 'ngrx-traverser/server';
import { provideSite } from './providers';
import { RoutedRoot, routes } from './routed';
import { Root } from './views';

const { isRouted, isPrerendered, isDevelopment, ...options } = JSON.parse(
  process.env['SITE_OPTIONS'] ?? '{}',
);

// Development mode counts the change detections of all pages together, and takes 100 for a loop.
// The browser stays in it, since only there does hydration warn.
if (!isDevelopment) enableProdMode();

const prerendered: ServerRoute = {
  path: '**',
  renderMode: RenderMode.Prerender,
  getPrerenderParams: async () => (await walkSite()).map((path) => ({ '**': path.slice(1) })),
};

const providers = [
  isRouted ? [provideRouter(routes), provideSite(withRouter())] : provideSite(),
  provideTraverserServer({ ...options, routes: isPrerendered ? [prerendered] : [] }),
];

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(isRouted ? RoutedRoot : Root, { providers }, context);
