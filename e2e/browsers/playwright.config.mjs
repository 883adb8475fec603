import { defineConfig } from '@playwright/test';
import usual from '../../playwright.config.mjs';

// Playwright only runs these tests. WebDriver drives the browsers, as the system has installed them.
export default defineConfig({
  ...usual,
  testDir: '.',
  testMatch: '*.flow.ts',
  outputDir: '../../test-results/browsers',
  use: {},
  projects: ['chromium', 'firefox', 'webkit'].map((name) => ({ name, use: { browserName: name } })),
});
