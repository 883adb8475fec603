import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  createWebRequestFromNodeRequest,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { createSitemap, renderRequest } from 'ngrx-traverser/server';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { format } from 'node:util';

const { isPlain, trustProxyHeaders } = JSON.parse(process.env['SITE_OPTIONS'] ?? '{}');

const logged: string[] = [];
for (const level of ['warn', 'error'] as const) {
  const log = console[level];
  console[level] = (...parts: unknown[]) => {
    logged.push(format(...parts));
    log(...parts);
  };
}

const engine = new AngularNodeAppEngine({
  allowedHosts: ['localhost', '127.0.0.1'],
  trustProxyHeaders,
});
const sitemap = createSitemap(engine, { lastModified: (page) => page.modified });
const files = express.static(fileURLToPath(new URL('../browser', import.meta.url)), {
  index: false,
  redirect: false,
});
const app = express()
  .get('/-/timers', (_request, response) => {
    response.json(process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length);
  })
  .get('/-/log', (_request, response) => {
    response.json(logged.splice(0));
  })
  .get('/sitemap.xml', async (request, response) =>
    writeResponseToNodeResponse(await sitemap(createWebRequestFromNodeRequest(request)), response),
  )
  // Under /site for the build with that base href, whether or not a proxy has cut the prefix off.
  .use('/site', files)
  .use(files)
  .use(async (request, response, next) => {
    const page = await (isPlain
      ? engine.handle(request)
      : renderRequest(
          engine,
          createWebRequestFromNodeRequest(request, trustProxyHeaders),
          undefined,
          { trustProxyHeaders },
        ));
    return page ? writeResponseToNodeResponse(page, response) : next();
  });

export const reqHandler = createNodeRequestHandler(app);

if (isMainModule(import.meta.url)) {
  const server = app.listen(0, '127.0.0.1', () =>
    console.log(`http://localhost:${(server.address() as AddressInfo).port}/`),
  );
}
