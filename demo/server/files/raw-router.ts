import { Router } from 'express';
import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { access, constants } from 'node:fs/promises';
import { extname } from 'node:path';
import { HttpError } from '../http-error';
import { itemOf } from './item';
import { locate, rethrowAsHttp } from './locate';
import { namesOf } from './names';

/** An SVG that is opened as a page gets no script, no request and no access to this origin. */
const INERT = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** Sends the bytes of each file of `root`: a picture as such, anything else as a download. */
export function rawRouter(root: string): Router {
  return Router().get(/.*/, async (request, response, next) => {
    const place = await locate(root, namesOf(request.path));
    const { name, kind } = itemOf(place);
    if (kind === 'folder') throw new HttpError(404, 'A folder cannot be downloaded.');
    await access(place.realPath, constants.R_OK).catch(rethrowAsHttp);

    if (kind === 'image') response.type(extname(name));
    else response.attachment(name).type('application/octet-stream');
    response.set('Content-Security-Policy', INERT);
    if (isUtf8(place.realPath)) {
      // `locate` has refused the dotfiles inside the root; the root itself may lie below one.
      response.sendFile(place.realPath.toString(), { dotfiles: 'allow' });
    } else {
      // `sendFile` takes only a string, which cannot name this file. So it gets no ranges.
      const bytes = createReadStream(place.realPath).on('error', next);
      bytes.pipe(response.on('close', () => bytes.destroy()));
    }
  });
}
