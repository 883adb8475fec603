import type { Stats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { HttpError } from '../http-error';
import { isVisible } from './names';

/** A file or folder that is known to be visible and inside the root. */
export interface Place {
  readonly root: string;
  readonly names: readonly Buffer[];
  readonly realPath: Buffer;
  readonly stats: Stats;
}

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG']);
const LOCKED = new Set(['EACCES', 'EPERM']);

// What is hidden or outside gets the answer of what is missing, so that it cannot be probed.
const notFound = (): HttpError => new HttpError(404, 'There is no such file or folder.');

/** `node:path` takes only strings. Latin-1 has one character for each byte, so none is lost. */
const asPath = (bytes: Buffer): string => bytes.toString('latin1');

/** The one way from a URL to the disk. `root` is a real path. */
export async function locate(root: string, names: readonly Buffer[]): Promise<Place> {
  if (!names.every(isVisible)) throw notFound();

  // Step by step, or a link could lead out of the root and another one back in.
  let realPath: Buffer = Buffer.from(root);
  const start = asPath(realPath);
  for (const name of names) {
    const path = Buffer.from(join(asPath(realPath), asPath(name)), 'latin1');
    realPath = await realpath(path, 'buffer').catch(rethrowAsHttp);
    const fromRoot = relative(start, asPath(realPath));
    if (isAbsolute(fromRoot) || !fromRoot.split(sep).every(isVisible)) throw notFound();
  }

  const stats = await stat(realPath).catch(rethrowAsHttp);
  // Reading a pipe or a device might never end.
  if (!stats.isFile() && !stats.isDirectory()) throw notFound();
  return { root, names, realPath, stats };
}

/** Gives an error of the file system its HTTP status. */
export function rethrowAsHttp(error: NodeJS.ErrnoException): never {
  if (ABSENT.has(error.code ?? '')) throw notFound();
  if (LOCKED.has(error.code ?? '')) throw new HttpError(403, 'The server may not read this.');
  throw error;
}
