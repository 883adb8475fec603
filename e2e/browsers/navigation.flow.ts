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
