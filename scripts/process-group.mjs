import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Ends the group when its input closes, so even a killed test run leaves no browser behind. */
const WATCHDOG = 'exec 3<&0; (read -r _ <&3; kill 0) & exec "$@" </dev/null 3<&-';

/**
 * @typedef {object} ProcessGroup
 * @property {Promise<string>} ended gives the last of its output, once the program has ended
 * @property {() => Promise<unknown>} stop ends the program and all that it has started
 */

/**
 * Starts a browser or a driver in a process group and a home folder of its own.
 *
 * @param {(home: string) => string[]} commandIn gives the program and its arguments
 * @returns {ProcessGroup}
 */
export function startGroup(commandIn) {
  const home = mkdtempSync(join(tmpdir(), 'traverser-browser-'));
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('XDG_'));
  const child = spawn('sh', ['-c', WATCHDOG, 'sh', ...commandIn(home)], {
    detached: true,
    env: { ...Object.fromEntries(inherited), HOME: home, TMPDIR: home },
  });

  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output = (output + chunk).slice(-4000)));

  const ended = once(child, 'exit').then(async () => {
    for (const stream of child.stdio) stream?.destroy();
    // The rest of the group may still be writing there as it ends.
    await rm(home, { recursive: true, force: true, maxRetries: 10 });
    return output;
  });
  return { ended, stop: () => (child.stdin.destroy(), ended) };
}
