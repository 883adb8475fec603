import { HttpRequest } from '@angular/common/http';
import { ServerBackend } from './options';

const CREDENTIALS = ['Authorization', 'Cookie', 'Proxy-Authorization'];

type Request = HttpRequest<unknown>;

/** Adds the visitor's credentials that this backend may get, unless the request has its own. */
export function withForwarded(
  request: Request,
  visitor?: Headers,
  backend?: ServerBackend,
): Request {
  const forwarded = {
    Cookie: chooseCookies(visitor?.get('Cookie') ?? '', backend?.cookies),
    Authorization: backend?.authorization && visitor?.get('Authorization'),
  };
  const headers = Object.entries(forwarded).reduce(
    (all, [name, value]) => (value && !all.has(name) ? all.set(name, value) : all),
    request.headers,
  );
  return request.clone({ headers });
}

export function withoutCredentials(request: Request): Request {
  return request.clone({
    headers: CREDENTIALS.reduce((all, name) => all.delete(name), request.headers),
  });
}

/** Whether the request has credentials, or would have had cookies in the browser. */
export function hasCredentials(request: Request, backend?: ServerBackend): boolean {
  const wantsCookies = request.withCredentials || request.credentials === 'include';
  return (
    CREDENTIALS.some((name) => request.headers.has(name)) || (wantsCookies && !backend?.cookies)
  );
}

function chooseCookies(header: string, names: ServerBackend['cookies']): string {
  if (typeof names !== 'object') return names ? header : '';
  return header
    .split(/;\s*/)
    .filter((cookie) => names.includes(cookie.split('=', 1)[0]))
    .join('; ');
}
