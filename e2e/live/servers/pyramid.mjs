import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { freePort, startProcess, Unavailable } from './process.mjs';

const APPLICATION = fileURLToPath(new URL('tree.py', import.meta.url));

/** Runs tree.py. Debian installs Pyramid for the system's Python, which may not be first on PATH. */
export async function startPyramid() {
  const python = ['/usr/bin/python3', 'python3'].find(
    (name) => spawnSync(name, ['-c', 'import pyramid']).status === 0,
  );
  if (!python) throw new Unavailable('install Pyramid, on Debian python3-pyramid');
  const port = await freePort();
  return startProcess(python, [APPLICATION, String(port)], port);
}
