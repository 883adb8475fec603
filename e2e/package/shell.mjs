import { spawn } from 'node:child_process';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

const QUIET = {
  CI: '1',
  NG_CLI_ANALYTICS: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};
const TIME_LIMIT = 15 * 60_000;
const running = new Set();

/**
 * @param {string} cwd
 * @param {string[]} [paths] folders to put first on PATH
 * @returns {(command: string, ...args: string[]) => Promise<string>} runs a command, and gives its output
 */
export function shellIn(cwd, paths = []) {
  const env = { ...process.env, ...QUIET, PATH: [...paths, process.env.PATH].join(delimiter) };
  return (command, ...args) =>
    new Promise((resolve, reject) => {
      // In a process group of its own, so that what it starts can be stopped with it.
      const child = spawn(command, args, {
        cwd,
        env,
        detached: true,
        stdio: ['ignore', 'pipe', 'pipe'],
      });
      const timer = setTimeout(() => stop(child), TIME_LIMIT).unref();
      const chunks = [];
      running.add(child);
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (chunk) => chunks.push(chunk));
      child.on('error', reject).on('close', (code, signal) => {
        clearTimeout(timer);
        running.delete(child);
        const output = stripVTControlCharacters(Buffer.concat(chunks).toString());
        if (code === 0) resolve(output);
        else
          reject(
            new Error(`${command} ${args.join(' ')} ended with ${code ?? signal}:\n${output}`),
          );
      });
    });
}

export function stopCommands() {
  running.forEach(stop);
}

/** Does one step of a case, and prints how long it took. */
export async function step(title, work) {
  const start = performance.now();
  let mark = '✖';
  try {
    const result = await work();
    mark = '✔';
    return result;
  } finally {
    console.log(`  ${mark} ${title} (${Math.round((performance.now() - start) / 1000)} s)`);
  }
}

function stop({ pid }) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}
