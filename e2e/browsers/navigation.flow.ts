import { expect, test } from './support/test';

test('links, Back and Forward change the page within one document', async ({ tab, front }) => {
  const title = tab.find('main h1').text;
  await tab.goto('/files/src');
  for (const name of ['deep', 'er', 'leaf.json']) {
    await tab.find('main table a', name).click();
    await expect.poll(title).toBe(name);
  }
  expect(await tab.path()).toBe('/files/src/deep/er/leaf.json');

  for (const name of ['er', 'deep', 'src']) {
    await tab.back();
    await expect.poll(title).toBe(name);
  }
  await tab.forward();
  await expect.poll(title).toBe('deep');
  expect(await tab.path()).toBe('/files/src/deep');
  expect(front.requests.filter((path) => path.startsWith('/files'))).toEqual(['/files/src']);
});

test('a reload keeps the page, its query and the history around it', async ({ tab }) => {
  const pager = tab.find('nav[aria-label=Pages]').text;
  await tab.goto('/files/many?page=7');
  await tab.find('nav[aria-label=Pages] a', 'Next').click();
  await expect.poll(pager).toContain('Page 8 of 100');
  await tab.reload();
  await expect.poll(pager).toContain('Page 8 of 100');
  await tab.back();
  await expect.poll(pager).toContain('Page 7 of 100');
});

test('a named view has a URL of its own, and Back leaves it', async ({ tab }) => {
  await tab.goto('/files/docs/notes.txt');
  await tab.find('nav[aria-label=Views] a', 'Raw').click();
  await expect.poll(tab.find('app-raw-view').text).toContain('Plain notes');
  expect(await tab.path()).toBe('/files/docs/notes.txt/@@raw');
  await tab.back();
  await expect.poll(tab.find('app-source-view').text).toContain('Plain notes');
});

// Browsers differ in what they escape in a URL.
for (const name of ['50% off.txt', '[id] (copy).txt', '日本語 🎉.txt', "a+b&c=d;e,f'$!.txt"]) {
  test(`"${name}" opens by a click, a reload and Forward`, async ({ tab }) => {
    const main = tab.find('main').text;
    await tab.goto('/files/odd');
    await tab.find('main table a', name).click();
    await expect.poll(main).toContain(`This is ${name}`);
    await tab.reload();
    await tab.back();
    await expect.poll(tab.find('main h1').text).toBe('odd');
    await tab.forward();
    await expect.poll(main).toContain(`This is ${name}`);
  });
}

test('a 404 has its view, which a link leaves and Back returns to', async ({ tab }) => {
  const title = tab.find('main h1').text;
  await tab.goto('/files/docs/missing');
  await expect.poll(tab.title).toBe('Not found');
  await tab.find('main a', 'Go up a level').click();
  await expect.poll(title).toBe('docs');
  await tab.back();
  await expect.poll(title).toBe('Nothing lives here');
});

test('a lost connection shows an error, and Retry mends it', async ({ tab, front }) => {
  let isDown = true;
  front.routes.get('/api/files/src/deep', (request, _response, next) =>
    isDown ? request.socket.destroy() : next(),
  );
  await tab.goto('/files/src');
  await tab.find('main table a', 'deep').click();
  await expect.poll(tab.find('traverser-error').isFocused).toBe(true);
  isDown = false;
  await tab.find('button', 'Retry').click();
  await expect.poll(tab.find('main h1').text).toBe('deep');
});
