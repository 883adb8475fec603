import express, { type RequestHandler } from 'express';
import { HttpError } from './http-error';

const parseJson = express.json({ limit: '1mb' });

/** Parses a JSON body, and says what is wrong with one that it cannot. */
export const jsonBody: RequestHandler = (request, response, next) =>
  parseJson(request, response, (error?: { status?: number }) => {
    if (error?.status === 413) return next(new HttpError(413, 'The request is over 1 MB.'));
    next(error && new HttpError(400, 'The body is not valid JSON.'));
  });
