import { format, spread, table } from './figures.mjs';
import { SIDES } from './build.mjs';

/** Prints the requests and the waiting in a walk of 50 steps, at 100 ms of latency. */
export async function measureBrowse(stage) {
  const row = table('', 'prefetch', 'requests', 'ms to content, a step', 'ms in all');
  for (const prefetch of [false, true]) {
    for (const side of SIDES) {
      const app = await stage.open(side, { path: '/site/a/b', latency: 100, prefetch });
      const { requests, waits } = await app.run('browse');
      row(
        side,
        prefetch ? 'yes' : 'no',
        requests,
        spread(waits),
        format(waits.reduce((a, b) => a + b)),
      );
      await app.close();
    }
  }
}
