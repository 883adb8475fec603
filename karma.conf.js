module.exports = async (config) => {
  const { findBrowser, browserFlags } = await import('./scripts/browser.mjs');
  const { cachingBackend } = await import('./scripts/caching-backend.mjs');
  const { findBackend } = await import('./scripts/find-backend.mjs');
  const { launchers } = await import('./scripts/karma-launchers.mjs');
  process.env.CHROME_BIN = await findBrowser();

  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      launchers,
      { 'middleware:caching-backend': ['factory', cachingBackend] },
      { 'middleware:find-backend': ['factory', findBackend] },
    ],
    beforeMiddleware: ['caching-backend', 'find-backend'],
    reporters: ['dots'],
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    client: { jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 60_000 } },
    browsers: ['Chromium'],
    captureTimeout: 120_000,
    browserNoActivityTimeout: 120_000,
    browserDisconnectTimeout: 30_000,
    customLaunchers: { Chromium: { base: 'ChromeHeadless', flags: browserFlags } },
  });
};
