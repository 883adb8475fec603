import { createNodeRequestHandler, isMainModule } from '@angular/ssr/node';
import type { Express, NextFunction, Request, Response } from 'express';
import { realpathSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from './create-server';

const folder = realpathSync(process.env['DEMO_FOLDER'] ?? '.');
const publicHost = process.env['PUBLIC_HOST'];
let app: Express | undefined;

/** Not on import: the build imports this file too, and must not open the database. */
function getApp(): Express {
  return (app ??= createServer({
    folder,
    browserFolder: fileURLToPath(new URL('../browser', import.meta.url)),
    // In the repository, where npm runs, below a hidden folder, which the explorer does not serve.
    database: process.env['WIKI_DATABASE'] || resolve('.data/wiki.db'),
    publicHost,
  }));
}

/** Serves the demo on PORT. */
export function listen(): void {
  if (publicHost && !/^[\w.-]+$/.test(publicHost)) {
    console.error(`PUBLIC_HOST is "${publicHost}", but must be a name such as wiki.example.com.`);
    process.exit(1);
  }
  const port = Number(process.env['PORT'] || 4200);
  const server = getApp().listen(port, '127.0.0.1', (error) => {
    if (error) {
      console.error(`Cannot listen on port ${port}: ${error.message}. Set PORT to another one.`);
      process.exit(1);
    }
    console.log(
      `Browsing ${folder} at http://localhost:${(server.address() as AddressInfo).port}/`,
    );
  });
}

/** What Angular's development server calls. */
export const reqHandler = createNodeRequestHandler((request, response, next) => {
  getApp()(request as Request, response as Response, next as NextFunction);
});

if (isMainModule(import.meta.url)) listen();
