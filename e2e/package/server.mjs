import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { newApplication } from './application.mjs';
import { step } from './shell.mjs';
import { buildAndVisit, expect } from './visit.mjs';

const SERVER_CONFIG = `
import { inject, mergeApplicationConfig, REQUEST_CONTEXT } from '@angular/core';
import { provideTraverserServer } from 'ngrx-traverser/server';
import { appConfig } from './app.config';

// While the build looks for routes there is no request, and no port is used.
const backends = () => [
  { baseUrl: '/api', innerUrl: 'http://127.0.0.1:' + (inject(REQUEST_CONTEXT) ?? 1) + '/api' },
];

export const config = mergeApplicationConfig(appConfig, {
  providers: [provideTraverserServer({ backends, maxResponseBodySize: 3e6 })],
});
`;

/** Sets server rendering up as the manual says, on the Angular that the Playwright tests do not use. */
export async function server({ folder, tarball }) {
  const flags = ['--ssr', '--no-routing'];
  const application = await newApplication({ folder, angular: 22, flags, dependencies: {} });
  const { root, run, write } = application;
  const replace = (path, old, text) => {
    const source = readFileSync(join(root, path), 'utf8');
    assert.ok(source.includes(old), `${path} has no ${old}`);
    write(path, source.replace(old, text));
  };

  // `@angular/build` may ask for a patch of `@angular/ssr` that is not published yet.
  write('.npmrc', 'legacy-peer-deps=true');
  await step('ng add', () => run('ng', 'add', tarball, '--skip-confirmation', '--base-url=/api'));
  const config = 'src/app/app.config.ts';
  replace(config, 'provideClientHydration(),', '');
  replace(config, 'provideTraverser(', 'provideTraverser(withHydration(), ');
  replace(config, 'import ', "import { withHydration } from 'ngrx-traverser';\nimport ");
  write('src/app/app.config.server.ts', SERVER_CONFIG);
  rmSync(join(root, 'src/app/app.routes.server.ts'));
  replace('angular.json', '"allowedHosts": []', '"allowedHosts": ["127.0.0.1"]');
  // The backend shares the site's port, which is not known before it listens.
  replace('src/server.ts', '(req), undefined', '(req), req.socket.localPort');

  await buildAndVisit(application, async (page, requests) => {
    const response = await page.goto('/');
    expect(await response.text()).toMatch(/<h2[^>]*>Home<\/h2>/);
    await page.waitForLoadState('networkidle');
    await page.getByRole('link', { name: 'Welcome' }).click();
    await expect(page.locator('app-default-view h2')).toHaveText('Welcome');
    expect(requests).toEqual(['/', '/welcome']);
    expect((await page.request.get('/missing')).status()).toBe(404);

    const headers = { 'X-Forwarded-For': '192.0.2.1' };
    expect(await (await page.request.get('/welcome', { headers })).text()).toMatch(
      />Welcome<\/h2>/,
    );
    // Angular's own limit is 1 MiB.
    expect(await (await page.request.get('/large')).text()).toMatch(/>Large<\/h2>/);
    const huge = await page.request.get('/huge');
    expect([huge.status(), await huge.text()]).toEqual([500, expect.stringContaining('TRV706')]);
  });
}
