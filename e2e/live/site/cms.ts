import type { CmsSettings } from '../../../demo/model/garden';
import { startNode, startServer } from '../../support/server';
import { test as base } from '../../support/test';
import { freePort } from '../servers/process.mjs';

interface Sites {
  /** The CMS's own origin, which differs from the site's. */
  readonly origin: string;
  readonly withAddOn: string;
  readonly stock: string;
}

const STOCK_API = { wagtail: '/api/v2', wordpress: '/stock/wp-json' };

/** Starts what `npm run demo:NAME` starts, and a second site that does without the add-on. */
export const test = base.extend<{ addOn: boolean }, { sites: Sites }>({
  addOn: [true, { option: true }],

  sites: [
    async ({ folder }, use, { project }) => {
      const name = project.name as CmsSettings['name'];
      const env = {
        PORT: String(await freePort()),
        DEMO_FOLDER: folder,
        WIKI_DATABASE: ':memory:',
      };
      const site = await startNode(['scripts/start-cms.mjs', name, '--built'], env);
      const html = await (await fetch(site.url)).text();
      const [, written] = /name="demo-cms" content="([^"]*)"/.exec(html) ?? [];
      const { origin } = JSON.parse(decodeURIComponent(written)) as CmsSettings;
      const settings = { name, origin, baseUrl: origin + STOCK_API[name], addOn: false };
      const stock = await startServer(folder, { DEMO_CMS: JSON.stringify(settings) });

      await use({ origin, withAddOn: site.url, stock: stock.url });
      await Promise.all([stock.stop(), site.stop()]);
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  baseURL: ({ sites, addOn }, use) => use(addOn ? sites.withAddOn : sites.stock),

  apiRequests: async ({ page, sites }, use) => {
    const requests: string[] = [];
    page.on('request', (request) => {
      const isToCms = request.url().startsWith(sites.origin);
      if (isToCms && request.resourceType() !== 'image') requests.push(request.url());
    });
    await use(requests);
  },
});

export { expect } from '@playwright/test';
