import { Router } from 'express';
import { HttpError } from '../http-error';
import { locate } from './locate';
import { namesOf } from './names';
import { readFile } from './read-file';
import { readFolder } from './read-folder';

/** Describes each entry of `root` in JSON. A folder takes `?page=`. */
export function entriesRouter(root: string): Router {
  return Router().get(/.*/, async (request, response) => {
    const place = await locate(root, namesOf(request.path));
    const entry = place.stats.isDirectory()
      ? await readFolder(place, pageOf(request.query['page']))
      : await readFile(place);
    response.json(entry);
  });
}

function pageOf(value: unknown = '1'): number {
  if (typeof value === 'string' && /^[1-9]\d*$/.test(value)) return Number(value);
  throw new HttpError(400, 'The page must be a whole number from 1 up.');
}
