// Takes the pictures of the README and the manual, from the demo in out/demo.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { browserFlags, findBrowser } from './browser.mjs';
import { root } from './entry-points.mjs';

/** @typedef {import('@playwright/test').Page} Page */

/** @type {{ name: string, colorScheme: 'light' | 'dark', arrange: (page: Page) => Promise<void> }[]} */
const PICTURES = [
  {
    name: 'editor',
    colorScheme: 'light',
    async arrange(page) {
      const title = 'Compost in three steps';
      await page.goto('/editor/guides/compost');
      const preview = page.frameLocator('iframe');
      await preview.getByText('You are seeing drafts.').waitFor();
      await preview.locator('[ngh]').first().waitFor({ state: 'detached' });
      await page.getByLabel('Title').first().fill(title);
      await preview.getByRole('heading', { name: title }).waitFor();
    },
  },
  {
    name: 'explorer',
    colorScheme: 'dark',
    async arrange(page) {
      await page.goto('/files/src/lib/navigation?open=/files/src/lib/navigation/pipeline.ts');
      await page.getByRole('region', { name: 'Side panel' }).getByText('injectPipeline').waitFor();
    },
  },
];

const server = spawn(process.execPath, [join(root, 'out/demo/server/server.mjs')], {
  env: { ...process.env, PORT: '0', DEMO_FOLDER: root, WIKI_DATABASE: ':memory:' },
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const [greeting] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
  const [baseURL] = /http:\/\/localhost:\d+/.exec(String(greeting));
  const browser = await chromium.launch({
    executablePath: await findBrowser(),
    args: browserFlags,
  });
  for (const { name, colorScheme, arrange } of PICTURES) {
    const page = await browser.newPage({
      baseURL,
      colorScheme,
      viewport: { width: 1360, height: 800 },
    });
    await arrange(page);
    await page.waitForLoadState('networkidle');
    await page.screenshot({ path: join(root, `docs/images/${name}.png`), animations: 'disabled' });
    console.log(`docs/images/${name}.png`);
  }
  await browser.close();
} finally {
  server.kill();
}
