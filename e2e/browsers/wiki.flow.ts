import { expect, test } from './support/test';

test('an editor logs in and saves, and the server renders the new text', async ({ tab }) => {
  await tab.goto('/wiki/SandBox/@@edit');
  await tab.find('input[name=name]').fill('editor');
  await tab.find('input[name=password]').fill('editor');
  await tab.find('main button', 'Log in').click();

  await tab.find('#pageText').fill('Written in a **browser**.');
  await tab.find('main button', 'Save').click();
  await expect.poll(tab.find('main .prose strong').text).toBe('browser');
  await expect.poll(tab.path).toBe('/wiki/SandBox');
  // The text shows before the server has it. The revision does not.
  await expect.poll(tab.find('[aria-label=Details]').text).toContain('2, by editor');

  await tab.reload();
  expect(await tab.find('main .prose').text()).toBe('Written in a browser.');
  await tab.find('button', 'Log out').click();
  await expect.poll(tab.find('[aria-label=Account]').text).toBe('Log in');
});
