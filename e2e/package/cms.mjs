import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { startWagtail } from '../live/servers/wagtail.mjs';
import { startWordPress } from '../live/servers/wordpress.mjs';
import { newApplication } from './application.mjs';
import { guillotinaBackend, ploneBackend } from './content-backends.mjs';
import { CHECKOUT, step } from './shell.mjs';
import { buildAndVisit, expect } from './visit.mjs';

/** With the lines that register it, this is all that the application writes itself. */
const CALLOUT = `import { Component } from '@angular/core';
import { injectBlock } from 'ngrx-traverser/content';

@Component({
  selector: 'app-callout',
  template: '<aside><h2>{{ block().title }}</h2>{{ block().text }}</aside>',
})
export class Callout {
  protected readonly block = injectBlock<{ title: string; text: string }>();
}
`;

/** Runs `ng add --backend` for each CMS: live Wagtail and WordPress, and mocks of the other two. */
export async function cms({ folder, tarball }) {
  const application = await newApplication({ folder, angular: 21, flags: ['--routing'] });
  const { root, run, write } = application;
  const [sources, fresh] = [join(root, 'src'), join(folder, 'fresh')];
  // The manual says to delete Angular's welcome text.
  write('src/app/app.html', '<main><router-outlet /></main>');
  cpSync(sources, fresh, { recursive: true });
  let source = tarball;

  const add = (backend, baseUrl, ...flags) =>
    step(`ng add --backend ${backend} ${flags.join(' ')}`.trim(), async () => {
      rmSync(sources, { recursive: true });
      cpSync(fresh, sources, { recursive: true });
      const options = [`--backend=${backend}`, `--base-url=${baseUrl}`, ...flags];
      await run('ng', 'add', source, '--skip-confirmation', ...options);
      source = 'ngrx-traverser';
    });

  const demo = join(CHECKOUT, 'demo');
  mkdirSync(join(folder, 'wagtail'));
  const wagtail = await startWagtail(join(folder, 'wagtail'), { demo });
  try {
    await add('wagtail', `${wagtail.url}/api/v2`, '--add-on');
    addCallout(application);
    await buildAndVisit(application, async (page) => {
      await walkGarden(page);
      await expect(page.locator('aside h2')).toHaveText('Does it smell?');
      await page.goto('/guides?preview=expired');
      await page.getByRole('button', { name: 'Leave the preview' }).click();
      await expect(page.locator('h1')).toHaveText('Guides');
    });
  } finally {
    await wagtail.stop();
  }

  const wordpress = await startWordPress(folder, { demo });
  try {
    await add('wordpress', `${wordpress.url}/wp-json`);
    await buildAndVisit(application, async (page) => {
      await walkGarden(page);
      await page.goto('/category/uncategorized');
      await expect(page.locator('app-archive-view h1')).toHaveText('Uncategorized');
    });
  } finally {
    await wordpress.stop();
  }

  await add('plone', '/api');
  await buildAndVisit(application, (page) => walkMock(page, 'traverser-plone-text strong'), {
    backend: ploneBackend,
  });
  await add('guillotina', '/api');
  await buildAndVisit(application, (page) => walkMock(page, 'h1'), { backend: guillotinaBackend });
}

function addCallout({ root, write }) {
  const path = 'src/app/traverser.config.ts';
  const written = readFileSync(join(root, path), 'utf8');
  const edited = written
    .replace('{ withHead', '{ withBlocks, withHead')
    .replace('import { PageView', "import { Callout } from './callout';\n$&")
    .replace('  withHead(),', "  withBlocks([{ for: 'callout', component: Callout }]),\n$&");
  write(path, edited);
  write('src/app/callout.ts', CALLOUT);

  const changed = edited.split('\n').filter((line) => !written.split('\n').includes(line));
  const count = changed.length + CALLOUT.trim().split('\n').length;
  console.log(`    ${count} lines are the application's own`);
  assert.ok(count < 30);
}

async function walkGarden(page) {
  await page.goto('/');
  await page.getByRole('link', { name: 'Guides' }).click();
  await page.getByRole('link', { name: 'Make compost' }).click();

  await expect(page).toHaveTitle('Make compost');
  await expect(page.getByRole('heading', { name: 'Two parts brown' })).toBeVisible();
  await expect(page.getByLabel('Breadcrumbs')).toContainText('Guides');
  await expect(page.locator('meta[name=description]')).toHaveAttribute('content', /peelings/);
}

async function walkMock(page, selector) {
  await page.goto('/');
  await page.getByRole('link', { name: 'Welcome' }).click();

  await expect(page).toHaveURL('/welcome');
  await expect(page.locator(selector)).toHaveText('Welcome');
  await expect(page.locator('meta[name=description]')).toHaveAttribute('content', 'Come in');
  await page.getByRole('link', { name: /^(Home|Up)$/ }).click();
  await expect(page.locator('h1')).toHaveText('Site');
}
