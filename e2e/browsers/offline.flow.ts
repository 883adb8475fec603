import { join } from 'node:path';
import { isInstalled, storedKeys } from '../support/offline';
import { REPOSITORY } from '../support/server';
import { expect, test } from './support/test';

test('the wiki reloads with no server, and sends an offline edit once', async ({ tab, front }) => {
  let isDown = false;
  const writes: string[] = [];
  front.routes.use((request, _response, next) => {
    if (isDown) return void request.socket.destroy();
    if (request.method === 'PATCH') writes.push(request.url);
    next();
  });
  // The service worker checks its hash, so the front must not add its script.
  front.routes.get('/index.csr.html', (request, response) =>
    response.sendFile(request.path, { root: join(REPOSITORY, 'out/demo/browser') }),
  );
  await tab.goto('/wiki/HowItWorks/@@edit');
  await tab.find('input[name=name]').fill('editor');
  await tab.find('input[name=password]').fill('editor');
  await tab.find('main button', 'Log in').click();
  await expect.poll(tab.find('#pageText').exists).toBe(true);
  await expect.poll(() => tab.evaluate(isInstalled)).toBe(true);
  await expect.poll(() => tab.evaluate(storedKeys)).toEqual(['/wiki', '/wiki/HowItWorks']);

  isDown = true;
  // Not `reload`: in Firefox the driver forces that past the service worker.
  await tab.goto('/wiki/HowItWorks/@@edit');
  await tab.find('#pageText').fill('Written offline.');
  await tab.find('main button', 'Save').click();
  await expect.poll(tab.find('[aria-label=Waiting]').exists).toBe(true);
  await tab.goto('/wiki/HowItWorks');
  await expect.poll(tab.find('main .prose').text).toBe('Written offline.');

  isDown = false;
  await expect.poll(tab.find('[aria-label=Details]').text).toContain('2, by editor');
  expect(writes).toEqual(['/api/wiki/HowItWorks']);
});
