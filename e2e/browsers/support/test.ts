import { writeFile } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { type Backend, test as siteBase } from '../../support/site';
import { expect, test as demoBase } from '../../support/test';
import { forwardTo, Front } from './front';
import { Tab } from './tab';
import { type Session, startSession } from './webdriver';

interface TestFixtures {
  front: Front;
  /** A new tab, with a history of its own and no cookie. The test fails if a page logs an error. */
  tab: Tab;
}

interface WorkerFixtures {
  session: Session;
}

type Fixtures = Parameters<typeof demoBase.extend<TestFixtures, WorkerFixtures>>[0];

const fixtures: Fixtures = {
  session: [
    async ({ browserName }, use) => {
      const session = await startSession(browserName);
      await use(session);
      await session.stop();
    },
    { scope: 'worker' },
  ],

  front: async ({ server }, use) => {
    const front = await new Front().start(server.url);
    await use(front);
    front.stop();
  },

  // The usual one would start Playwright's own browser.
  pageErrors: async ({ front }, use) => {
    await use(front.errors);
    expect(front.errors).toEqual([]);
  },

  tab: async ({ session: { send }, front }, use, info) => {
    const first = await send<string>('GET', '/window');
    const { handle } = await send<{ handle: string }>('POST', '/window/new', { type: 'tab' });
    await send('POST', '/window', { handle });
    await send('POST', '/window/rect', { width: 1360, height: 900 });

    await use(new Tab(send, front.url));

    // After a failure Playwright starts a new worker, and so a new browser.
    if (info.status !== info.expectedStatus) {
      // WebKit's driver may never answer this.
      const picture = await Promise.race([send<string>('GET', '/screenshot'), setTimeout(5000)]);
      return picture && writeFile(info.outputPath('failed.png'), picture, 'base64');
    }
    // Cookies know no ports, so the next test would get them.
    await send('DELETE', '/cookie');
    await send('DELETE', '/window');
    await send('POST', '/window', { handle: first });
  },
};

/** A test of the built demo, which browses the sample folder. */
export const test = demoBase.extend<TestFixtures, WorkerFixtures>(fixtures);

/** A test of e2e/site, whose contexts it puts into `backend.resources`. */
export const siteTest = siteBase.extend<TestFixtures, WorkerFixtures>(fixtures).extend({
  backend: async ({ sharedBackend, front }, use: (backend: Backend) => Promise<void>) => {
    front.routes.use('/api', forwardTo(`${sharedBackend.url}/v1`));
    await use(Object.assign(sharedBackend, { resources: {}, requests: [] }));
  },
});

export { Key } from './tab';
export { expect };
