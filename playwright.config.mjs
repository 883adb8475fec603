import { defineConfig } from '@playwright/test';
import { browserFlags, findLightBrowser } from './scripts/browser.mjs';

// Each worker starts the built demo on a free port: see e2e/support/test.ts.
export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.e2e.ts',
  // Karma runs these: see e2e/live/run.mjs.
  testIgnore: '**/e2e/live/**',
  // Each suite empties its folder, and CI runs several at once.
  outputDir: 'test-results/e2e',
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1360, height: 800 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await findLightBrowser(), args: browserFlags },
  },
});
