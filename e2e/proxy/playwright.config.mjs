import { defineConfig } from '@playwright/test';
import usual from '../../playwright.config.mjs';

// Apart from `npm test`, because these tests need nginx, Varnish and openssl.
export default defineConfig({
  ...usual,
  testDir: '.',
  testMatch: '*.proxy.ts',
  outputDir: '../../test-results/proxy',
  // The certificate is self-signed.
  use: { ...usual.use, ignoreHTTPSErrors: true },
});
