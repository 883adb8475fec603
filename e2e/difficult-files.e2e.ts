import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { explorer } from './support/explorer';
import { test as base, expect } from './support/test';

const json = (length) =>
  JSON.stringify(Array.from({ length }, (_, id) => ({ id }))).replaceAll(',', ',\n');
const PLAIN_MARKDOWN = {
  'long.md': 'A line of *prose*.\n\n'.repeat(49_000),
  'headings.md': '# a\n'.repeat(16_000),
  'rules.md': '***\n'.repeat(16_000),
  'references.md': `[a]: /${'x'.repeat(50_000)}\n\n${'[a] '.repeat(2000)}`,
};
const FILES = {
  ...PLAIN_MARKDOWN,
  'equal.md': `# a-2\n${'# a\n'.repeat(2000)}`,
  'code.md': `# Code\n${`\`\`\`json\n${json(300)}\n\`\`\`\n`.repeat(10)}`,
  'small.json': json(100),
  'word.ts': 'a'.repeat(99_000),
  'blank.ts': `a${'\n'.repeat(99_000)}const b = 1;`,
  'large.json': json(8000),
};

const test = base.extend({
  folder: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'traverser-difficult-'));
      for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
      await use(folder);
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],
});

for (const [name, text] of Object.entries(PLAIN_MARKDOWN)) {
  test(`${name} is too large to render, and is shown whole as plain text`, async ({ page }) => {
    const { main } = explorer(page);
    await page.goto(`/files/${name}`);
    await expect(main.getByText('This is shown as plain text')).toContainText('100,000 characters');
    expect((await main.locator('app-prose pre').textContent()) === text).toBe(true);
  });
}

test('equal headings get ids of their own', async ({ request }) => {
  const ids = (await (await request.get('/files/equal.md')).text()).match(/(?<=<h1 id=")[^"]*/g)!;
  expect([ids.slice(0, 4), new Set(ids).size]).toEqual([['a-2', 'a', 'a-1', 'a-3'], 2001]);
});

test('code loses its colours where they would be too many', async ({ request }) => {
  const html = async (name) => (await request.get(`/files/${name}`)).text();
  const coloured = /<span class="hljs-/;
  expect(await html('small.json')).toMatch(coloured);
  expect(await html('large.json')).toContain(`>${FILES['large.json']}</code>`);
  expect(await html('word.ts')).toContain(`>${FILES['word.ts']}</code>`);
  expect(await html('blank.ts')).not.toMatch(coloured);
  expect(await html('code.md')).toContain('<h1 id="code">');
  expect(await html('code.md')).not.toMatch(coloured);
});

test('names that are not UTF-8 are listed, open and download', async ({
  folder,
  page,
  request,
}) => {
  test.skip(process.platform !== 'linux', 'Other systems refuse such names.');
  const inLatin1 = (path) => Buffer.concat([Buffer.from(folder), Buffer.from(path, 'latin1')]);
  mkdirSync(inLatin1('/été'));
  writeFileSync(inLatin1('/été/café.txt'), 'In Latin-1');
  writeFileSync(inLatin1('/été/\x80 5.txt'), 'Five euros');
  writeFileSync(inLatin1('/été/.é'), 'Hidden');
  writeFileSync(Buffer.concat([inLatin1('/été/'), Buffer.from('café.txt')]), 'In UTF-8');

  const { items } = await (await request.get('/api/files/.~été')).json();
  const found = await Promise.all(
    items.map(async ({ name, path }) => {
      const { download } = await (await request.get(`/api${path}`)).json();
      return `${name}: ${await (await request.get(download)).text()}`;
    }),
  );
  expect(found.sort()).toEqual([
    'café.txt: In Latin-1',
    'café.txt: In UTF-8',
    '€ 5.txt: Five euros',
  ]);
  for (const path of ['.~été/.~.é', '.~été/.~..%2Fsmall.json', '.~small.json', '.~été%2F..']) {
    expect((await request.get(`/api/files/${path}`)).status(), path).toBe(404);
  }

  const { main, item } = explorer(page);
  await page.goto('/files');
  await item('été').click();
  await item('€ 5.txt').click();
  await expect(main).toContainText('Five euros');
  await page.reload();
  await expect(main).toContainText('Five euros');
});
