import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';

/** @typedef {{ url: string, stop: () => Promise<unknown> }} Server */

/** A part cannot run on this machine. That is reported, and is a failure only in CI. */
export class Unavailable extends Error {}

/** @returns {Promise<number>} */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/**
 * Runs a program to its end. Its output is shown only if it fails.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  const { status, error, stdout, stderr } = spawnSync(command, args, options);
  if (status !== 0) throw new Error(`${command} failed: ${error ?? `${stdout}${stderr}`}`);
}

/**
 * Starts a program, and waits until it answers on a port.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {number} port
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<Server>}
 */
export async function startProcess(command, args, port, options) {
  const url = `http://127.0.0.1:${port}`;
  const child = spawn(command, args, { stdio: 'inherit', ...options });
  const exited = once(child, 'exit');
  const stop = () => (child.kill(), exited);
  for (let tries = 0; tries < 600 && child.exitCode === null; tries++) {
    if (await fetch(url, { method: 'OPTIONS' }).catch(() => false)) return { url, stop };
    await setTimeout(100);
  }
  await stop();
  throw new Error(`${command} did not come up on ${url}.`);
}
