import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { step } from './shell.mjs';
import { buildAndVisit, expect } from './visit.mjs';

/** Text that a minifier keeps: of the button, the panel, a tab and the styles. */
const TRACES = [
  'traverser-devtools-launcher',
  'traverser-devtools-panel',
  'Filter by key',
  '--sunken',
];

/** Looks into every file of the production build that has just been made, loaded or not. */
export function checkNoDevtools({ root }) {
  return step('find no devtools in any chunk', () => {
    const text = builtText(root);
    assert.ok(text.includes('traverser-devtools'), '`ng add` has not added the element.');
    assert.deepEqual(tracesIn(text), []);
  });
}

/** A development build has every trace, and downloads the panel when it is first opened. */
export async function openDevtools(application) {
  const look = async (page) => {
    await page.goto('/welcome');
    const toggle = page.getByRole('button', { name: 'Traverser devtools' });
    await toggle.waitFor();
    const chunk = page.waitForResponse(/\.js$/);
    await toggle.click();
    expect(await (await chunk).text()).toContain('Filter by key');
    const panel = page.getByRole('dialog', { name: 'Traverser devtools' });
    await expect(panel.getByRole('row', { name: /^\/welcome resolved/ })).toBeVisible();
  };
  await buildAndVisit(application, look, { configuration: 'development' });
  assert.deepEqual(tracesIn(builtText(application.root)), TRACES);
}

/** @param {string} text */
function tracesIn(text) {
  return TRACES.filter((trace) => text.includes(trace));
}

/** @param {string} root */
function builtText(root) {
  const output = join(root, 'dist/shop');
  return readdirSync(output, { recursive: true })
    .filter((path) => /\.(m?js|css|html)$/.test(path))
    .map((path) => readFileSync(join(output, path), 'utf8'))
    .join('\n');
}
