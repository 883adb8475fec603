import { deleteDB, openDB } from 'idb';
import { TraverserFeature } from 'ngrx-traverser';
import { Server } from './server';
import { openTab, Tab, TabOptions } from './tab';

let count = 0;

/** Gives each spec a backend, and tabs that share the real IndexedDB, channel and locks. */
export function useBrowser(features: () => TraverserFeature[]) {
  let tabs: Tab[] = [];
  const browser = {
    server: new Server(),
    baseHref: '',
    get name() {
      return `ngrx-traverser:${browser.baseHref}`;
    },
    async open(options: Partial<TabOptions> = {}) {
      const { server, baseHref } = browser;
      tabs.push(await openTab({ server, baseHref, features: features(), ...options }));
      return tabs.at(-1)!;
    },
    /** What a store holds, once all that was begun is committed. */
    async stored(name: string) {
      await new Promise((resolve) => setTimeout(resolve));
      const database = await openDB(browser.name);
      return database.getAll(name).finally(() => database.close());
    },
    keys: async () => (await browser.stored('contexts')).map(({ key }) => key),
    /** Closes a tab once its contexts are stored, and opens another. */
    async restart(tab: Tab, options?: Partial<TabOptions>) {
      await browser.stored('contexts');
      tab.close();
      return browser.open(options);
    },
    goOnline() {
      browser.server.isOnline = true;
      window.dispatchEvent(new Event('online'));
    },
  };
  beforeEach(() => {
    browser.server = new Server();
    spyOnProperty(Navigator.prototype, 'onLine').and.callFake(() => browser.server.isOnline);
    browser.baseHref = `/app-${Date.now()}-${++count}/`;
  });
  afterEach(async () => {
    tabs.forEach((tab) => tab.close());
    const errors = tabs.flatMap((tab) => tab.errors);
    tabs = [];
    await deleteDB(browser.name);
    expect(errors).toEqual([]);
  });
  return browser;
}

/** Waits until a value is as expected. Storage, locks and channels take their own time. */
export async function eventually(read: () => unknown, expected: unknown) {
  const text = JSON.stringify(expected);
  for (let tries = 0; tries < 1000 && JSON.stringify(await read()) !== text; tries++)
    await new Promise((resolve) => setTimeout(resolve, 10));
  expect(await read()).toEqual(expected);
}
