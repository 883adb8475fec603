import { provideHttpClient, withFetch } from '@angular/common/http';
import { ApplicationRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TraverserFeature, TraverserSelectors } from 'ngrx-traverser';
import { startWith } from './backend-app';

declare const __karma__: { config: { backendUrls: Record<string, string> } };

jasmine.DEFAULT_TIMEOUT_INTERVAL = 60_000;

export const urlOf = (part: string) => __karma__.config.backendUrls[part];

export const uniqueName = () => crypto.randomUUID();

/** A site of its own behind nginx, and ways to reach it with no part of the library in between. */
export function newSite(kind: string, cors = 'open') {
  const path = `/${kind}/${uniqueName()}`;
  const ask = (method: string, rest: string, body?: object) =>
    fetch(`${urlOf('nginx')}/open${path}${rest}`, {
      method,
      cache: 'no-store',
      body: JSON.stringify(body),
      headers: { 'Content-Type': 'application/json' },
    });
  return {
    baseUrl: `${urlOf('nginx')}/${cors}${path}`,
    get: (rest: string) => ask('GET', rest).then((got) => (got.ok ? got.json() : undefined)),
    patch: (rest: string, changes: object) => ask('PATCH', rest, changes),
    /** Status and URL of each request but the preflights. */
    log: async () =>
      (await (await fetch(`${urlOf('nginx')}/requests.log`)).text())
        .split('\n')
        .filter((line) => line.includes(path) && !line.startsWith('204')),
  };
}

/** Describes a suite once for each of Angular's two ways to make a request. */
export function describeLive(
  name: string,
  suite: (start: ReturnType<typeof starter>, usesFetch: boolean) => void,
) {
  describe(`${name}, by XHR`, () => suite(starter(), false));
  describe(`${name}, by fetch`, () => suite(starter(withFetch()), true));
}

function starter(...http: Parameters<typeof provideHttpClient>) {
  return async (...features: TraverserFeature[]) => {
    const app = await startWith(features, [provideHttpClient(...http)]);
    const idle = async () => {
      await app.settle();
      await TestBed.inject(ApplicationRef).whenStable();
    };
    /** Loads pages until there are no more. */
    const allOf = async <T>(address: string) => {
      const pages = await app.pagesOf<T>(address);
      for (await idle(); pages.hasMore() && !pages.error(); await idle()) pages.loadMore();
      expect(pages.error()).toBeUndefined();
      return pages.items();
    };
    return { ...app, idle, allOf, error: () => app.select(TraverserSelectors.getError) };
  };
}
