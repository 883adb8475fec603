import { defineConfig } from '@playwright/test';
import usual from '../../../playwright.config.mjs';

// The demo's site on each CMS, rendered on the server. ../run.mjs runs it.
export default defineConfig({
  ...usual,
  testDir: '.',
  testMatch: '*.live.ts',
  testIgnore: [],
  outputDir: '../../../test-results/live',
  projects: [{ name: 'wagtail' }, { name: 'wordpress', grepInvert: /@wagtail/ }],
});
