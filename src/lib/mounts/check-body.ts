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
  const isNull = status === 200 && body === null;
  const empty = { status, message: `${url} sent an empty body where JSON was expected.` };
  if (isNull && headers.get('Content-Length') === '0') throw empty;
  // Only the bytes can tell a compressed empty body from `null`, and a fault from the author's U+FFFD.
  if (isNull ? !headers.has('Content-Type') : !hasReplacementCharacter(body)) return of(response);
  return bytes().pipe(
    catchError(() => of(response)),
    map(({ body: again }) => {
      if (!(again instanceof ArrayBuffer)) return response;
      if (!again.byteLength) throw empty;
      if (!isUtf8(again)) throw { status, message: `${url} sent JSON that is not UTF-8.` };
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
