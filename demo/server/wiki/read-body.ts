import type { Request } from 'express';
import { type Content, MAX_TEXT_LENGTH, MAX_TITLE_LENGTH } from '../../model/wiki';
import { HttpError } from '../http-error';

/** A string of the body. Only a field with a fallback may be absent. */
export function stringOf(request: Request, field: string, fallback?: string): string {
  if (!request.is('json')) throw new HttpError(415, 'Send the body as application/json.');
  const { [field]: value = fallback } = Object(request.body) as Record<string, unknown>;
  if (typeof value !== 'string') throw new HttpError(400, `The ${field} must be a string.`);
  // SQLite would give neither back as it came.
  if (value.includes('\0') || /\p{Surrogate}/u.test(value)) {
    throw new HttpError(400, `The ${field} holds a NUL or half of a character.`);
  }
  return value;
}

/** The title and the text of the body. What it leaves out stays as in `current`. */
export function contentOf(request: Request, current?: Content): Content {
  const title = stringOf(request, 'title', current?.title).trim();
  const text = stringOf(request, 'text', current?.text);
  if (!title || title.length > MAX_TITLE_LENGTH) {
    throw new HttpError(400, `The title must have 1 to ${MAX_TITLE_LENGTH} characters.`);
  }
  if (text.length > MAX_TEXT_LENGTH) {
    const limit = MAX_TEXT_LENGTH.toLocaleString('en');
    throw new HttpError(400, `The text is longer than ${limit} characters.`);
  }
  return { title, text };
}
