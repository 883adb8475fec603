import type { Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { FILES_PATH, type Folder } from '../../model/entry';
import { HttpError } from '../http-error';
import { itemOf } from './item';
import { locate, type Place, rethrowAsHttp } from './locate';
import { isVisible, textOf, urlPathOf } from './names';

const PAGE_SIZE = 100;
const { compare } = new Intl.Collator('en', { numeric: true });

interface Child {
  readonly name: Buffer;
  readonly text: string;
  readonly isFolder: boolean;
}

/** Lists one page, folders first. Sizes and dates are read for that page alone. */
export async function readFolder(folder: Place, page: number): Promise<Folder> {
  const children = await childrenOf(folder);
  const pages = Math.max(1, Math.ceil(children.length / PAGE_SIZE));
  if (page > pages) throw new HttpError(404, `This folder ends at page ${pages}.`);

  const onPage = children.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const places = await Promise.all(onPage.map(({ name }) => locateChild(folder, name)));
  const readme = children.find(({ text, isFolder }) => !isFolder && /^readme\.md$/i.test(text));
  return {
    ...itemOf(folder),
    type: 'Folder',
    items: places.filter((place) => place !== undefined).map(itemOf),
    total: children.length,
    page,
    pages,
    readme: readme && urlPathOf(FILES_PATH, [...folder.names, readme.name]),
  };
}

async function childrenOf(folder: Place): Promise<Child[]> {
  const found = await readdir(folder.realPath, { withFileTypes: true, encoding: 'buffer' }).catch(
    rethrowAsHttp,
  );
  const children = await Promise.all(
    found.filter(({ name }) => isVisible(name)).map((dirent) => childOf(folder, dirent)),
  );
  return children
    .filter((child) => child !== undefined)
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.text, b.text));
}

async function childOf(folder: Place, dirent: Dirent<Buffer>): Promise<Child | undefined> {
  const { name } = dirent;
  const text = textOf(name);
  if (dirent.isFile() || dirent.isDirectory())
    return { name, text, isFolder: dirent.isDirectory() };
  const place = await locateChild(folder, name);
  return place && { name, text, isFolder: place.stats.isDirectory() };
}

/** A child that could not be opened, such as a link that leads outside, is not listed. */
async function locateChild({ root, names }: Place, name: Buffer): Promise<Place | undefined> {
  try {
    return await locate(root, [...names, name]);
  } catch (error) {
    if (error instanceof HttpError) return undefined;
    throw error;
  }
}
