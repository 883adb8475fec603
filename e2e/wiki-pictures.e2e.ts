import { expect, logIn, pictureOf, test, wiki } from './support/wiki';

const SCRIPT =
  '<svg xmlns="http://www.w3.org/2000/svg"><script>document.title = "ran"</script></svg>';
const asPng = (buffer: Buffer) => ({ name: 'a.png', mimeType: 'image/png', buffer });

test('a picture is uploaded into the text, and shows on the page', async ({ page }) => {
  const { field, chooser, alert, button, prose } = wiki(page);
  await logIn(page.request, 'basic');
  await page.goto('/wiki/SandBox/@@edit');
  await field('Text').fill('Look:');
  await chooser.setInputFiles(asPng(Buffer.from(SCRIPT)));
  await expect(alert).toContainText('A picture is a PNG');

  await chooser.setInputFiles(await pictureOf(page));
  await expect(field('Text')).toHaveValue(/^Look:\n\n!\[my corner\]\(\/api\/pictures\/\w+\.png\)$/);
  await button('Save').click();
  await expect(prose.getByRole('img', { name: 'my corner' })).toHaveJSProperty('naturalWidth', 320);
});

test('a slow upload shows its progress under withFetch(), and can be stopped', async ({ page }) => {
  const { main, field, chooser, button } = wiki(page);
  await logIn(page.request, 'basic');
  await page.goto('/wiki/SandBox/@@edit');
  await field('Text').fill('Mine.');
  const large = Buffer.concat([(await pictureOf(page)).buffer, Buffer.alloc(4_000_000)]);
  const devtools = await page.context().newCDPSession(page);
  const slow = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 50_000 };
  await devtools.send('Network.emulateNetworkConditions', slow);

  await chooser.setInputFiles(asPng(large));
  const share = () =>
    main
      .getByRole('progressbar', { name: 'Upload' })
      .evaluate((bar: HTMLProgressElement) => bar.value);
  await expect.poll(share).toBeGreaterThan(0);
  expect(await share()).toBeLessThan(1);
  const aborted = page.waitForEvent('requestfailed');
  await button('Stop the upload').click();
  expect((await aborted).method()).toBe('POST');
  await expect(button('Add a picture')).toBeFocused();
  await expect(field('Text')).toHaveValue('Mine.');
});

test('the server goes by the bytes, and serves nothing that can run', async ({ page }) => {
  const upload = (file: ReturnType<typeof asPng> | string, headers = {}) =>
    page.request.post('/api/wiki', { multipart: { file }, headers });
  const jpeg = await pictureOf(page, 'jpeg');
  const padded = (size: number) => asPng(Buffer.concat([jpeg.buffer], size));
  expect((await upload(jpeg)).status()).toBe(401);
  await logIn(page.request, 'basic');
  const answers = [
    await upload(jpeg, { Origin: 'https://example.test' }),
    await upload('no file'),
    await page.request.post('/api/wiki', {
      data: 'x',
      headers: { 'Content-Type': 'multipart/form-data' },
    }),
    await upload(asPng(Buffer.alloc(0))),
    await upload(padded(5_000_001)),
    await upload(padded(6_000_000)),
    await upload(padded(5_000_000)),
    await page.request.get('/api/pictures/none.png'),
  ];
  expect(answers.map((each) => each.status())).toEqual([403, 400, 400, 415, 413, 413, 201, 404]);

  const buffer = Buffer.from(`GIF89a${SCRIPT}`);
  const { url } = await (await upload({ name: 'a.html', mimeType: 'text/html', buffer })).json();
  const served = await page.request.get(url);
  expect(await served.body()).toEqual(buffer);
  expect(served.headers()).toMatchObject({
    'content-type': 'image/gif',
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringMatching(/^sandbox; default-src 'none'/),
  });
});
