import { InjectionToken } from '@angular/core';
import type { ServerRoute } from '@angular/ssr';

/** How the server reaches a backend, and what it tells it of the visitor. */
export interface ServerBackend {
  /** The backend as the browser knows it, such as `/api`. It covers every URL below it. */
  readonly baseUrl: string;
  /** The full URL of the same place for the server. A `baseUrl` that is full may do without. */
  readonly innerUrl?: string;
  /** The visitor's cookies that it gets: those named, or with `true` all. None by default. */
  readonly cookies?: boolean | readonly string[];
  /** Whether it gets the visitor's `Authorization` header; not by default. */
  readonly authorization?: boolean;
}

/** How pages are rendered on the server. */
export interface TraverserServerOptions {
  /** A function is asked for each page, in an injection context. */
  readonly backends?: readonly ServerBackend[] | (() => readonly ServerBackend[]);
  /** For how many milliseconds a page waits for its data; 10,000 by default. */
  readonly timeLimit?: number;
  /** The largest answer in bytes, 32 MiB by default. Angular has this limit from version 22. */
  readonly maxResponseBodySize?: number;
  /** The `Cache-Control` of a successful page whose view sets none; `no-cache` by default. */
  readonly cacheControl?: string;
  /** Lets the page carry private contexts, which the browser otherwise loads again. */
  readonly transferPrivate?: boolean;
  /** Paths to prerender, or to leave to the browser. All others are rendered on request. */
  readonly routes?: readonly ServerRoute[];
}

export const OPTIONS = /* @__PURE__ */ new InjectionToken<TraverserServerOptions>('SERVER_OPTIONS');
