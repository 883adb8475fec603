import { format, table } from './figures.mjs';

const NAVIGATIONS = 10_000;
const CHECKPOINTS = 5;
/** The cache is full before the first checkpoint, so its growth cannot hide a leak. */
const MAX_ENTRIES = 100;

/**
 * Prints how the heap fares over a long session through kept views.
 *
 * @param {import('./stage.mjs').Stage} stage
 */
export async function measureKeepAlive(stage) {
  const app = await stage.open('features', { feature: 'keep-alive', maxEntries: MAX_ENTRIES });
  const print = table('navigations through kept views', 'heap, MB', 'live views', 'DOM nodes');
  for (let checkpoint = 1; checkpoint <= CHECKPOINTS; checkpoint++) {
    const views = await app.run('navigate', NAVIGATIONS / CHECKPOINTS);
    const heap = await app.heap();
    // Nodes lie outside that heap. The count includes those that are detached.
    const { nodes } = await app.inspect('Memory.getDOMCounters');
    const done = (checkpoint * NAVIGATIONS) / CHECKPOINTS;
    print(format(done), format(heap / 1e6, 2), views, format(nodes));
  }
  await app.close();
}
