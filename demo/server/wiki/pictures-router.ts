import express, { type Request, type Response as ServerResponse, Router } from 'express';
import { promisify } from 'node:util';
import {
  MAX_PICTURE_SIZE,
  type Picture,
  PICTURE_RULE,
  PICTURES_API,
  WIKI_API,
} from '../../model/wiki';
import { refuse } from '../http-error';
import type { Accounts } from './accounts';
import type { Pictures } from './pictures';
import { writerOf } from './session-router';

/** With room for the form round the file. */
const readBytes = promisify(express.raw({ type: 'multipart', limit: MAX_PICTURE_SIZE + 10_000 }));

/** A form that is posted to the wiki adds a picture. Anyone may see it. */
export function picturesRouter(pictures: Pictures, accounts: Accounts): Router {
  return Router()
    .post(WIKI_API, async (request, response, next) => {
      if (!request.is('multipart')) return next();
      const { name } = writerOf(request, accounts);
      const id = pictures.add(await fileOf(request, response), name);
      response.status(201).json({ url: `${PICTURES_API}/${id}` } satisfies Picture);
    })
    .get(`${PICTURES_API}/:id`, (request, response) => {
      const { type, bytes } =
        pictures.get(request.params.id) ?? refuse(404, 'There is no such picture.');
      response.type(type).set({
        // Beside `nosniff`, so that a file that only begins as a picture can never run.
        'Content-Security-Policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'",
        'Cache-Control': 'public, max-age=31536000, immutable',
      });
      response.send(bytes);
    });
}

async function fileOf(request: Request, response: ServerResponse): Promise<Buffer> {
  await readBytes(request, response).catch((error: { status?: number }) => {
    if (error.status === 413) refuse(413, PICTURE_RULE);
    throw error;
  });
  const headers = { 'Content-Type': request.get('Content-Type') ?? '' };
  const form = await new Response(request.body as BodyInit, { headers })
    .formData()
    .catch(() => undefined);
  const file = form?.get('file');
  if (!file || typeof file === 'string') refuse(400, 'Send a form whose field "file" is a file.');
  if (file.size > MAX_PICTURE_SIZE) refuse(413, PICTURE_RULE);
  return Buffer.from(await file.arrayBuffer());
}
