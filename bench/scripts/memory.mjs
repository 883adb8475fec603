import { format, table } from './figures.mjs';
import { SIDES } from './build.mjs';

const KEYS = 100_000;
const NAVIGATIONS = 100_000;
const CHECKPOINTS = 5;

/** Prints the heap that a key costs, and how the heap fares over a long session. */
export async function measureMemory(stage) {
  const perKey = [];
  for (const side of SIDES) {
    const app = await stage.open(side, { maxEntries: KEYS });
    await app.run('makeContexts', KEYS);
    const before = await app.heap();
    await app.run('seed');
    perKey.push(format(((await app.heap()) - before) / KEYS));
    await app.close();
  }
  table('', ...SIDES)(
    `bytes of heap a cached key, beyond its context, among ${format(KEYS)}`,
    ...perKey,
  );

  const row = table('navigations to new pages', 'heap with the default `maxEntries`, MB');
  const app = await stage.open('traverser');
  await app.run('stubHistory');
  for (let checkpoint = 1; checkpoint <= CHECKPOINTS; checkpoint++) {
    await app.run('newPages', NAVIGATIONS / CHECKPOINTS);
    row(format((checkpoint * NAVIGATIONS) / CHECKPOINTS), format((await app.heap()) / 1e6, 2));
  }
  await app.close();
}
