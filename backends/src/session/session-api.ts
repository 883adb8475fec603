import { inject, Injectable, Injector } from '@angular/core';
import { ɵfailure as failure } from 'ngrx-traverser';
import { injectFullUrl, Mounts, parseAddress } from 'ngrx-traverser/extend';
import { catchError, map, Observable, of } from 'rxjs';
import { ContentApi } from '../content/content-api';
import { CONTENT_SETTINGS } from '../content/settings';
import { textAt } from '../shared/json';
import { claimsOf } from '../shared/jwt';
import { Login, newLoginOf } from './login';
import { injectSessionOptions } from './options';

/**
 * What `@logout` answers if there is nothing to revoke: the token is invalid already (400, 401), the
 * service is missing (404), or the backend keeps no list of tokens (Guillotina's 406, Plone's 501).
 */
const NOTHING_TO_REVOKE = [400, 401, 404, 406, 501];

export const NO_LONGER_VALID = { status: 401, message: 'The login is no longer valid.' };

/** The three requests of a session. They go round the store, so no action holds a password or a token. */
@Injectable()
export class SessionApi {
  private readonly mount = findBackend(inject(Mounts), injectSessionOptions().at);
  private readonly fullUrl = injectFullUrl();

  readonly backend = this.mount.get(CONTENT_SETTINGS);

  /** Plone sets a cookie at a login too. Where the browser sends it, it stands in for the token. */
  get sendsCookies(): boolean {
    const { withCredentials, baseUrl } = this.backend;
    return !!withCredentials || this.fullUrl(`${baseUrl}/`).startsWith(this.fullUrl('/'));
  }

  /** Not injected, since it needs `HttpClient`, whose interceptors may inject the session. */
  private get api(): ContentApi {
    return this.mount.get(ContentApi);
  }

  logIn(login: string, password: string): Observable<Login> {
    return this.getToken('/@login', { login, password });
  }

  renew(): Observable<Login> {
    return this.getToken('/@login-renew');
  }

  logOut(token: string): Observable<unknown> {
    const headers = { Authorization: `Bearer ${token}` };
    return this.api.send('POST', '/@logout', { headers }).pipe(
      catchError((thrown: unknown) => {
        if (NOTHING_TO_REVOKE.includes(statusOf(thrown))) return of(undefined);
        throw thrown;
      }),
    );
  }

  private getToken(path: string, body?: object): Observable<Login> {
    return this.api.send('POST', path, { body }).pipe(
      catchError((thrown: unknown) => {
        // Elsewhere a 401 beside a live token means a missing permission. Here it never does.
        throw statusOf(thrown) === 401 ? { ...Object(thrown), kind: 'unauthorized' } : thrown;
      }),
      map(({ body, headers, status, url }) => {
        const login = newLoginOf(textAt(body, 'token'), headers.get('Date'));
        if (login) return login;
        // Older versions of Plone renew an invalid token, for a user who has no id.
        if (claimsOf(textAt(body, 'token'))?.['sub'] === null) throw NO_LONGER_VALID;
        throw { status, message: `${url} sent no JSON Web Token that names a user.` };
      }),
    );
  }
}

/** Whether the backend has said that a token is not valid, as opposed to not answering. */
export function isRefusal(thrown: unknown): boolean {
  return [401, 403].includes(statusOf(thrown));
}

function statusOf(thrown: unknown): number {
  return (Object(thrown) as { status?: number }).status ?? 0;
}

function findBackend({ root, others }: Mounts, at: string | undefined): Injector {
  const found = [root, ...others].filter(
    (mount) =>
      (at === undefined || mount.at === parseAddress(at).path) &&
      mount.injector.get(CONTENT_SETTINGS, null, { self: true }),
  );
  if (found.length === 1) return found[0].injector;
  throw failure(
    680,
    found.length
      ? 'withContentSession() found several backends. Give { at } to name the mount of one.'
      : `withContentSession() found no withPlone() or withGuillotina()${at ? ` at ${at}` : ''}.`,
  );
}
