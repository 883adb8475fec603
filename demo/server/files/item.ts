import { basename } from 'node:path';
import { FILES_PATH, type Item } from '../../model/entry';
import type { Place } from './locate';
import { textOf, urlPathOf } from './names';

/** What can be said of an entry without opening it. */
export function itemOf({ root, names, stats }: Place): Item {
  const last = names.at(-1);
  const name = last ? textOf(last) : basename(root) || root;
  return {
    name,
    path: urlPathOf(FILES_PATH, names),
    modified: stats.mtime.toISOString(),
    ...(stats.isDirectory() ? { kind: 'folder' } : { kind: kindOfFile(name), size: stats.size }),
  };
}

function kindOfFile(name: string): Item['kind'] {
  if (/\.(md|markdown)$/i.test(name)) return 'markdown';
  return /\.(png|jpe?g|gif|webp|avif|svg|bmp|ico)$/i.test(name) ? 'image' : 'file';
}
