import { expect, Key, test } from './support/test';

test('a new page starts at the top, and Back returns to where the last was left', async ({
  tab,
}) => {
  const link = tab.find('main table a', 'item-60.txt');
  await tab.goto('/files/many');
  await link.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const left = await tab.scrollY();
  expect(left).toBeGreaterThan(1000);
  await link.click();
  await expect.poll(tab.find('main h1').text).toBe('item-60.txt');
  await expect.poll(tab.scrollY).toBe(0);
  await tab.back();
  await expect.poll(tab.scrollY).toBe(left);
});

test('a link to a fragment scrolls and moves the focus, and Back undoes it', async ({ tab }) => {
  const heading = tab.find('main h2', 'The end');
  await tab.goto('/files/docs/guide.md');
  await tab.find('main a', 'the end').click();
  await expect.poll(heading.isFocused).toBe(true);
  await expect.poll(tab.scrollY).toBeGreaterThan(1000);
  expect(await heading.top()).toBeLessThan(await tab.evaluate(() => innerHeight));
  await tab.back();
  await expect.poll(tab.scrollY).toBe(0);
});

test('Enter follows a link, and the new page is announced and takes the focus', async ({ tab }) => {
  await tab.goto('/files/src');
  await tab.find('main table a', 'deep').evaluate((element) => element.focus());
  await tab.press(Key.Enter);
  await expect.poll(tab.find('traverser-announcer').text).toBe('deep');
  await expect.poll(tab.find('traverser-outlet > *').isFocused).toBe(true);

  // The next stop is in the new view, not back in the header.
  await tab.press(Key.Tab);
  await expect.poll(tab.find('traverser-outlet > * :focus').exists).toBe(true);
});
