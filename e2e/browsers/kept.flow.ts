import { expect, test } from './support/test';

test('Back finds a kept listing, and its side panel lives in the URL', async ({ tab }) => {
  const [filter, panel] = [tab.find('main input'), tab.find('app-side-panel h2')];
  await tab.goto('/files/many');
  await filter.fill('1');
  await expect.poll(tab.find('main table a', 'item-2.txt').exists).toBe(false);
  const opener = tab.find('[aria-label="Side panel: item-91.txt"]');
  await opener.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const left = await tab.scrollY();
  expect(left).toBeGreaterThan(100);
  await opener.click();
  await expect.poll(panel.text).toBe('item-91.txt');
  expect([await tab.path(), await tab.scrollY()]).toEqual([
    '/files/many?open=/files/many/item-91.txt',
    left,
  ]);

  await tab.find('app-side-panel h2 a').click();
  await expect.poll(tab.find('main h1').text).toBe('item-91.txt');
  await tab.back();
  await expect.poll(filter.value).toBe('1');
  await expect.poll(panel.text).toBe('item-91.txt');
  await expect.poll(tab.scrollY).toBe(left);
  await tab.back();
  await expect.poll(panel.exists).toBe(false);
  expect([await filter.value(), await tab.scrollY()]).toEqual(['1', left]);
});
