import type { ErrorRequestHandler } from 'express';

/** A refusal whose status and message are meant for the client. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function refuse(status: number, message: string): never {
  throw new HttpError(status, message);
}

/** Answers every failure in JSON. Only an `HttpError` has its message sent. */
export const sendErrors: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  if (response.headersSent) return next(error);
  const { status, message } = error instanceof HttpError ? error : describeUnexpected(error);
  response.removeHeader('Content-Disposition');
  if (response.get('Cache-Control') !== 'no-store') response.set('Cache-Control', 'no-cache');
  response.status(status).type('json').json({ message });
};

function describeUnexpected(error: unknown): HttpError {
  // Express marks the client's own mistakes, such as a range past the end of a file.
  const { status } = Object(error) as { status?: number };
  if (status && status < 500) return new HttpError(status, 'The request cannot be answered.');
  console.error(error);
  return new HttpError(500, 'The server failed. Its console says why.');
}
