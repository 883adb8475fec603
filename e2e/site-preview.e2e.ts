import { watchHydration } from './support/hydration';
import { type Backend, json, movedTo, test } from './support/site';
import { expect } from './support/test';

const TOKEN = 's3cret';

/** Two pages, each with a draft that only the token opens. */
function publish(backend: Backend): void {
  const blocks = { blocks: { 1: { '@type': 'title' } }, blocks_layout: { items: ['1'] } };
  for (const name of ['a', 'b']) {
    backend.resources[`/v1/plone/${name}`] = (response, { authorization }) => {
      const title = `${authorization === `Bearer ${TOKEN}` ? 'Draft' : 'Live'} ${name}`;
      json(response, { '@type': 'Document', title, ...blocks });
    };
  }
  backend.resources['/v1/plone/old'] = movedTo('/v1/plone/a', 301);
}

test('a server renders a preview for nobody else, and keeps it across a redirect', async ({
  backend,
  baseURL,
  request,
  siteWith,
}) => {
  publish(backend);
  for (const site of [baseURL, `${await siteWith({ isRouted: true })}/content`]) {
    const get = (path: string) => request.get(site + path, { maxRedirects: 0 });
    const draft = await get(`/cms/a?preview=${TOKEN}&x=1`);
    expect(draft.status()).toBe(200);
    expect(draft.headers()).toMatchObject({
      'cache-control': expect.stringContaining('no-store'),
      'referrer-policy': 'no-referrer',
      'x-robots-tag': 'noindex',
    });
    expect(await draft.text()).toContain('Draft a');
    expect(await draft.text()).not.toContain(TOKEN);

    const moved = (await get(`/cms/old?preview=${TOKEN}`)).headers();
    expect(moved['location']).toMatch(new RegExp(`/cms/a\\?preview=${TOKEN}$`));
    expect(moved['cache-control']).toContain('no-store');

    const live = await get('/cms/a?x=1');
    expect(await live.text()).not.toContain('Draft');
    expect(live.headers()['x-robots-tag']).toBeUndefined();
  }
});

test('a preview hydrates, and outlasts a page that the server rendered without it', async ({
  backend,
  page,
}) => {
  publish(backend);
  const { warnings, removed } = await watchHydration(page);
  await page.goto(`/cms/a?preview=${TOKEN}`);
  await expect(page).toHaveURL('/cms/a');
  await expect(page.getByRole('heading')).toHaveText('Draft a');
  expect([warnings, (await removed()).filter((name) => name !== 'meta')]).toEqual([[], []]);

  await page.goto('/cms/b');
  await expect(page.getByRole('heading')).toHaveText('Draft b');
});
