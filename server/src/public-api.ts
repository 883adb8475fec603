export { createSitemap, type SitemapOptions } from './create-sitemap';
export type { ServerBackend, TraverserServerOptions } from './options';
export { provideTraverserServer } from './provide-traverser-server';
export { renderRequest, type RenderRequestOptions } from './render-request';
export { walkSite, type WalkOptions } from './walk-site';
