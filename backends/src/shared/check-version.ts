import { HttpResponse } from '@angular/common/http';
import { WriterOptions, ɵfailure as failure } from 'ngrx-traverser';

/** Enforces an ETag for a backend that ignores `If-Match`, by that of a GET just before the write. */
export function checkVersion(
  path: string,
  { etag, isEtagRequired }: WriterOptions,
  { headers }: HttpResponse<unknown>,
): void {
  // A proxy weakens an ETag only where it compresses, so `W/` may come and go.
  const [seen, found] = [etag, headers.get('ETag')].map((tag) => tag?.replace(/^W\//, ''));
  if (seen && found && seen !== found)
    throw { status: 409, message: `${path} has changed since it was loaded.` };
  if (found || !isEtagRequired) return;
  throw failure(
    305,
    `The ETag cannot be checked, because ${path} comes without one. Have the backend send it and expose it to CORS, or write without { etag }.`,
  );
}
