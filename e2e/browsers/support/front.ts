import express, { type Request, type RequestHandler, type Response, Router } from 'express';
import { once } from 'node:events';
import { request as send, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** Runs first in each page. WebDriver itself shows neither errors nor the console. */
const REPORTER = `<script>{
  const report = (error) => navigator.sendBeacon('/-/error', String(error));
  const { error } = console;
  console.error = (...parts) => (report(parts.join(' ')), error(...parts));
  addEventListener('error', (event) => report(event.message));
  addEventListener('unhandledrejection', (event) => report(event.reason));
}</script>`;

/**
 * A proxy in front of a server, through which a test sees and steers the browser's requests.
 * Each test has one on a new port, so it starts with an empty HTTP cache and empty storage.
 */
export class Front {
  url = '';
  /** Express routes that answer before the server: `routes.get('/other', …)`. */
  readonly routes = Router();
  /** The path and query of each request that has left the browser, in order. */
  readonly requests: string[] = [];
  /** What pages have thrown or logged as an error. */
  readonly errors: string[] = [];

  private server?: Server;

  async start(upstream: string): Promise<this> {
    this.server = express()
      .post('/-/error', async (request, response) => {
        this.errors.push(await text(request));
        response.status(204).end();
      })
      .use((request, _response, next) => {
        this.requests.push(request.url);
        next();
      })
      .use(this.routes, forwardTo(upstream))
      .listen(0, '127.0.0.1');
    await once(this.server, 'listening');
    this.url = `http://localhost:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  stop(): void {
    this.server?.close().closeAllConnections();
  }

  /** Holds back the requests for a path until the function that it gives is called. */
  hold(path: string): () => void {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    this.routes.get(path, (_request, _response, next) => released.then(() => next()));
    return release;
  }
}

/** Passes a request on to the same path below `base`. */
export function forwardTo(base: string): RequestHandler {
  const { port, pathname } = new URL(base);
  return (request: Request, response: Response) => {
    const { method, headers } = request;
    const path = pathname.replace(/\/$/, '') + request.url;
    // With no agent, no connection is used again just as the server closes it.
    const options = { host: '127.0.0.1', port, path, method, headers, agent: false };
    const forwarded = send(options, async (answer) => {
      const { statusCode = 502, headers } = answer;
      if (!headers['content-type']?.startsWith('text/html')) {
        answer.pipe(response.writeHead(statusCode, headers));
        return;
      }
      const html = await text(answer).catch(() => '');
      delete headers['content-length'];
      response.writeHead(statusCode, headers).end(html.replace('</title>', `$&${REPORTER}`));
    });
    request.pipe(forwarded).on('error', () => response.destroy());
  };
}
