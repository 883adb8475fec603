import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const REPOSITORY = join(__dirname, '../..');

export interface RunningServer {
  /** Without a final slash. */
  readonly url: string;
  stop(): Promise<void>;
}

/** Starts the built demo over `folder`, on a free port unless `env` names one. */
export function startServer(
  folder: string,
  env: Record<string, string> = {},
): Promise<RunningServer> {
  return startBuilt('demo', { PORT: '0', DEMO_FOLDER: folder, WIKI_DATABASE: ':memory:', ...env });
}

/** Starts the server of a built project, and waits for it to print its URL. */
export function startBuilt(project: string, env: Record<string, string>): Promise<RunningServer> {
  const file = join(REPOSITORY, 'out', project, 'server/server.mjs');
  if (!existsSync(file)) throw new Error(`It is not built. Run \`npx ng build ${project}\`.`);
  return startNode([file], env);
}

/** Starts the server of `npm run dev` over `folder`, on a free port. */
export function startDevServer(folder: string): Promise<RunningServer> {
  const args = [require.resolve('@angular/cli/bin/ng.js'), 'serve', 'demo', '--port', '0'];
  return startNode(args, {
    DEMO_FOLDER: folder,
    WIKI_DATABASE: ':memory:',
    NO_COLOR: '1',
    FORCE_COLOR: '0',
  });
}

/** Runs a script, and waits for it to print its URL. */
export async function startNode(
  args: string[],
  env: Record<string, string>,
): Promise<RunningServer> {
  const child = spawn(process.execPath, args, {
    cwd: REPOSITORY,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const stop = async (): Promise<void> => {
    child.kill();
    await exited;
  };

  for await (const line of createInterface(child.stdout)) {
    const url = /http:\/\/localhost:\d+/.exec(line)?.[0];
    if (url) return { url, stop };
  }
  throw new Error('The server ended before it printed its URL.');
}
