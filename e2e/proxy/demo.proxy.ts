import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect, wiki } from '../support/wiki';
import { type Proxies, proxies, USUAL_HEADERS } from './proxies';

const test = base.extend<{ proxies: Proxies }>({ proxies });

test('behind Varnish the demo renders, and only its hashed files are kept', async ({
  folder,
  proxies,
  request,
  wikiServer,
}) => {
  const proxy = await proxies.varnish(wikiServer.url);
  const html = await (await request.get(`${proxy}/files/docs/notes.txt`)).text();
  expect(html).toContain('Plain notes');

  const bundle = `${proxy}/${/main-\w+\.js/.exec(html)![0]}`;
  await request.get(bundle);
  // A hit has two ids: its own request's, and that of the one that filled the cache.
  expect((await request.get(bundle)).headers()['x-varnish']).toMatch(/^\d+ \d+$/);

  const statuses = () =>
    Promise.all(
      ['files', 'api/files', 'raw'].map(async (base) =>
        (await request.get(`${proxy}/${base}/new.txt`)).status(),
      ),
    );
  expect(await statuses()).toEqual([404, 404, 404]);
  writeFileSync(join(folder, 'new.txt'), 'New');
  expect(await statuses()).toEqual([200, 200, 200]);
  rmSync(join(folder, 'new.txt'));
});

for (const [what, headers] of [
  ['the usual headers', USUAL_HEADERS],
  ['no header', ''],
]) {
  test(`a login works behind a TLS proxy that sends ${what}`, async ({
    context,
    page,
    proxies,
    wikiServer,
  }) => {
    const proxy = await proxies.nginx(`location / { proxy_pass ${wikiServer.url}; ${headers} }`);
    const { prose, save, submitLogin } = wiki(page);
    await page.goto(`${proxy}/wiki/SandBox/@@edit`);
    await submitLogin('editor');
    await save('Saved through the proxy');
    await expect(prose).toHaveText('Saved through the proxy');
    await expect
      .poll(async () => (await page.request.get(`${proxy}/wiki/SandBox`)).text())
      .toContain('Saved through the proxy');
    expect(await context.cookies()).toMatchObject([{ secure: !!headers }]);
  });
}
