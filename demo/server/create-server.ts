import express, { type Express } from 'express';
import { FILES_API, FILES_RAW } from '../model/entry';
import { allowHosts, LOCALHOST_NAMES } from './allowed-hosts';
import { applicationRouter } from './application-router';
import { entriesRouter } from './files/entries-router';
import { rawRouter } from './files/raw-router';
import { gardenRouter } from './garden/garden-router';
import { HttpError, sendErrors } from './http-error';
import { wikiRouter } from './wiki/wiki-router';

export interface ServerOptions {
  /** The real path of the folder to browse. */
  readonly folder: string;
  /** The folder of the built application. */
  readonly browserFolder: string;
  /** The wiki's SQLite file. */
  readonly database: string;
  /** The name under which a proxy serves the demo. */
  readonly publicHost?: string;
}

/** Composes the whole server: one router for each API, then the application. */
export function createServer({
  folder,
  browserFolder,
  database,
  publicHost,
}: ServerOptions): Express {
  const hosts = publicHost ? [...LOCALHOST_NAMES, publicHost.toLowerCase()] : LOCALHOST_NAMES;
  return express()
    .disable('x-powered-by')
    .set('trust proxy', 'loopback')
    .use((_request, response, next) => {
      response.set({
        // The default for every answer, so that no proxy has to guess.
        'Cache-Control': 'no-cache',
        'X-Content-Type-Options': 'nosniff',
        'Cross-Origin-Resource-Policy': 'same-origin',
      });
      next();
    })
    .use(allowHosts(hosts))
    .use(FILES_API, entriesRouter(folder))
    .use(FILES_RAW, rawRouter(folder))
    .use(wikiRouter(database))
    .use(gardenRouter())
    .use('/api', () => {
      throw new HttpError(404, 'The API has no such address.');
    })
    .use(applicationRouter(browserFolder, hosts))
    .use(sendErrors);
}
