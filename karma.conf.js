module.exports = async (config) => {
  const { findBrowser, browserFlags } = await import('./scripts/browser.mjs');
  const { cachingBackend } = await import('./scripts/caching-backend.mjs');
  const { findBackend } = await import('./scripts/find-backend.mjs');
  process.env.CHROME_BIN = await findBrowser();

  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      { 'middleware:caching-backend': ['factory', cachingBackend] },
      { 'middleware:find-backend': ['factory', findBackend] },
    ],
    beforeMiddleware: ['caching-backend', 'find-backend'],
    reporters: ['dots'],
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    client: { jasmine: { failSpecWithNoExpectations: true } },
    browsers: ['Headless'],
    browserNoActivityTimeout: 120_000,
    browserDisconnectTimeout: 30_000,
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags: browserFlags } },
  });
};
