import type { Page } from '@playwright/test';
import { get } from 'node:http';
import { watchHydration } from './support/hydration';
import { type Backend, json, test } from './support/site';
import { expect } from './support/test';

const HOSTILE =
  '"></script><script>window.ran = 1</script><img src=x onerror="window.ran = 1"><!--';

const holding = (...blocks: object[]) => ({
  blocks: { ...blocks },
  blocks_layout: { items: Object.keys(blocks) },
});
const slate = (...children: object[]) => ({ '@type': 'slate', value: [{ type: 'p', children }] });

/** Gives the backend two pages. The first has these fields, and links to the second. */
function publish(backend: Backend, fields: object = {}, ...more: object[]): void {
  const site = `${backend.url}/v1/plone`;
  const link = { type: 'link', data: { url: `${site}/b` }, children: [{ text: 'To B' }] };
  const grid = {
    '@type': 'gridBlock',
    ...holding(slate({ text: 'Left' }), { '@type': 'counter' }),
  };
  const image = { '@type': 'image', url: '/cat', alt: 'A cat' };
  backend.resources = {
    '/v1/plone/a': {
      ...{ '@id': `${site}/a`, '@type': 'Document', title: 'A', description: 'About A' },
      ...holding({ '@type': 'title' }, slate(link), ...more, grid, image),
      language: { token: 'de' },
      jsonLd: { name: 'A' },
      ...fields,
    },
    '/v1/plone/b': { '@type': 'Document', title: 'B', ...holding({ '@type': 'title' }) },
  };
}

const headOf = (page: Page) =>
  page.evaluate(() => ({
    lang: document.documentElement.lang,
    tags: Array.from(
      document.head.querySelectorAll('[name=description], [rel=canonical], [property], script'),
      (tag) => tag.getAttribute('content') ?? tag.getAttribute('href') ?? tag.textContent,
    ).filter(Boolean),
  }));

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('the page has its blocks, lazy ones too, its links and its head', async ({
    page,
    backend,
    baseURL,
  }) => {
    publish(backend);
    await page.goto('/cms/a');
    await expect(page.locator('main')).toHaveText('ATo BLeftCount 0');
    await expect(page.getByText('To B')).toHaveAttribute('href', '/cms/b');
    await expect(page.getByAltText('A cat')).toHaveAttribute(
      'src',
      '/api/plone/cat/@@images/image',
    );
    const url = `${baseURL}/cms/a`;
    expect(await headOf(page)).toEqual({
      lang: 'de',
      tags: ['About A', url, 'A', 'About A', url, 'website', '{"name":"A"}'],
    });
  });

  test('a block that throws is left out, and logged', async ({ page, backend, request }) => {
    publish(backend, {}, { '@type': 'quote' }, { '@type': 'quote', author: { name: 'Ann' } });
    await request.get('/-/log');
    expect((await page.goto('/cms/a'))!.status()).toBe(200);
    await expect(page.locator('main')).toHaveText('ATo BAnnLeftCount 0');
    expect(await (await request.get('/-/log')).json()).toEqual([expect.stringContaining('TRV802')]);
  });
});

test("hydration keeps every element, and the next page drops the server's head", async ({
  page,
  backend,
  apiRequests,
}) => {
  publish(backend);
  const { warnings, removed } = await watchHydration(page);
  await page.goto('/cms/a');
  await page.getByText('Count 0').click();
  await expect(page.getByText('Count 1')).toBeVisible();
  expect([warnings, await removed()]).toEqual([[], []]);

  await page.getByText('To B').click();
  await expect(page.locator('main')).toHaveText('B');
  expect(await headOf(page)).toEqual({ lang: 'en', tags: ['B', 'website'] });
  expect(apiRequests.filter((url) => !url.includes('@@images'))).toEqual(['/api/plone/b']);
});

test('the blocks around one that throws hydrate', async ({ page, backend, pageErrors }) => {
  publish(backend, {}, { '@type': 'quote' }, { '@type': 'unknown' });
  const { removed } = await watchHydration(page);
  await page.goto('/cms/a');
  await page.getByText('Count 0').click();
  await expect(page.locator('main')).toHaveText('ATo BLeftCount 1');
  expect(await removed()).toEqual(['site-quote']);
  expect(pageErrors.splice(0)).toEqual([expect.stringContaining('TRV802')]);
});

test("an editor's text never becomes script", async ({ page, backend }) => {
  const fields = { title: HOSTILE, description: HOSTILE, jsonLd: { name: HOSTILE } };
  const html = { '@type': 'html', html: HOSTILE };
  publish(backend, { ...fields, language: HOSTILE }, slate({ text: HOSTILE }), html);
  await page.goto('/cms/a');
  await expect(page.locator('h1')).toHaveText(HOSTILE);
  await expect(page.locator('[onerror], main script')).toHaveCount(0);
  const { lang, tags } = await headOf(page);
  expect([lang, tags[0], JSON.parse(tags.at(-1)!).name]).toEqual([HOSTILE, HOSTILE, HOSTILE]);
  expect(await page.evaluate('window.ran')).toBeUndefined();
});

test('rich text and JSON-LD work under Trusted Types', async ({ page, backend }) => {
  publish(backend);
  await page.route('/cms/b', async (route) => {
    const response = await route.fetch();
    const policy = { 'content-security-policy': "require-trusted-types-for 'script'" };
    await route.fulfill({ response, headers: { ...response.headers(), ...policy } });
  });
  const back = { type: 'link', data: { url: '/a' }, children: [{ text: 'To A' }] };
  backend.resources['/v1/plone/b'] = { '@type': 'Document', ...holding(slate(back)) };
  await page.goto('/cms/b');
  await page.getByText('To A').click();
  await expect(page.locator('main')).toHaveText('ATo BLeftCount 0');
  expect((await headOf(page)).tags).toContain('{"name":"A"}');
});

test('the sitemap lists what a visitor can reach, whoever asks', async ({
  backend,
  request,
  siteWith,
}) => {
  const links = ['/a', '/secret', '/docs/terms'].map((href) => ({ href }));
  backend.resources = {
    '/v1/': { links },
    // Slower than a page may be.
    '/v1/a': (response) => setTimeout(() => json(response, { modified: '2020-01-02' }), 400),
    '/v1/secret': (response, { cookie }) =>
      cookie ? json(response, {}) : response.writeHead(401).end(),
    '/manual/terms': {},
  };
  const site = await siteWith({ timeLimit: 200 });
  const response = await request.get(`${site}/sitemap.xml`, { headers: { cookie: 'session=1' } });
  expect(response.headers()['content-type']).toContain('application/xml');
  expect((await response.text()).match(/<url>.*/g)).toEqual([
    `<url><loc>${site}/</loc></url>`,
    `<url><loc>${site}/a</loc><lastmod>2020-01-02T00:00:00.000Z</lastmod></url>`,
    `<url><loc>${site}/docs/terms</loc></url>`,
  ]);

  const status = await new Promise((resolve) =>
    get(`${site}/sitemap.xml`, { headers: { host: 'other.test' } }, (refusal) =>
      resolve(refusal.resume().statusCode),
    ),
  );
  expect(status).toBe(400);
});
