import { HttpResponse } from '@angular/common/http';
import { catchError, map, Observable, of } from 'rxjs';

/**
 * Fails for two bodies that `HttpClient` lets pass: it gives `null` for an empty one, and U+FFFD
 * for each byte that is not UTF-8.
 *
 * @param bytes asks for the body again, undecoded
 */
export function checkBody(
  response: HttpResponse<unknown>,
  bytes: () => Observable<HttpResponse<unknown>>,
): Observable<HttpResponse<unknown>> {
  const { status, headers, body, url } = response;
  if (status === 200 && body === null && headers.get('Content-Length') === '0') {
    throw { status, message: `${url} sent an empty body where JSON was expected.` };
  }
  if (!hasReplacementCharacter(body)) return of(response);
  // The character may be the author's own, and only the bytes can tell.
  return bytes().pipe(
    catchError(() => of(response)),
    map((again) => {
      if (again.body instanceof ArrayBuffer && !isUtf8(again.body))
        throw { status, message: `${url} sent JSON that is not UTF-8.` };
      return response;
    }),
  );
}

function hasReplacementCharacter(body: unknown): boolean {
  try {
    return JSON.stringify(body).includes('\ufffd');
  } catch {
    // An interceptor has made something else of the body.
    return false;
  }
}

function isUtf8(bytes: ArrayBuffer): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
