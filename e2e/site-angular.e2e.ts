// What server/src/angular-subclasses.ts relies on. If a test here fails after an update of Angular,
// the subclass no longer works, or is no longer needed.
import { execFileSync } from 'node:child_process';
import { REPOSITORY } from './support/server';
import { test } from './support/site';
import { expect } from './support/test';

/** Runs a module with Angular's own packages and nothing of ours, and returns what it prints. */
function runWithAngular(source: string): string {
  const module = `import '@angular/compiler';\n${source}`;
  return execFileSync(process.execPath, ['--input-type=module', '--eval', module], {
    cwd: REPOSITORY,
    encoding: 'utf8',
  });
}

test('a plain engine.handle gets status, headers and time limit through whenStable', async ({
  backend,
  request,
  siteWith,
}) => {
  const site = await siteWith({ isPlain: true, timeLimit: 4000 });
  backend.resources = { '/v1/a': { title: 'A' } };
  const missing = await request.get(`${site}/missing`);
  expect([missing.status(), missing.headers()['vary']]).toEqual([404, 'Cookie, Authorization']);
  const stuck = await request.get(`${site}/a/@@stuck`);
  expect([stuck.status(), stuck.headers()['cache-control']]).toEqual([200, 'no-store']);
  expect(await stuck.text()).toContain('Never stable');
});

test('Angular still has no public way to end the wait for stability', () => {
  const printed = runWithAngular(`
    import { ApplicationRef, PendingTasks } from '@angular/core';
    console.log(JSON.stringify({
      pendingTasks: Object.getOwnPropertyNames(PendingTasks.prototype),
      whenStableParameters: ApplicationRef.prototype.whenStable.length,
    }));`);
  expect(JSON.parse(printed)).toEqual({
    pendingTasks: ['constructor', 'add', 'run'],
    whenStableParameters: 0,
  });
});

test('Angular still warns of a backend that is no FetchBackend', () => {
  const printed = runWithAngular(`
    import { HttpBackend, HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
    import { createApplication } from '@angular/platform-browser';
    import { platformServer, provideServerRendering } from '@angular/platform-server';
    console.warn = console.log;
    const own = { provide: HttpBackend, useValue: { handle() {} } };
    const providers = [provideServerRendering(), provideHttpClient(withFetch()), own];
    const application = await createApplication({ providers }, { platformRef: platformServer() });
    application.injector.get(HttpClient);`);
  expect(printed).toContain('NG02801');
});

test('in development mode the inner backend is used, and nothing is logged', async ({
  backend,
  request,
  siteWith,
}) => {
  const site = await siteWith({ isDevelopment: true });
  backend.resources = { '/v1/a': { title: 'A' } };
  expect(await (await request.get(`${site}/a`)).text()).toContain('<h1>A<');
  expect(await (await request.get(`${site}/-/log`)).json()).toEqual([]);
});
