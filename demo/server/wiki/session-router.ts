import { type CookieOptions, type Request, Router } from 'express';
import { SESSION_COOKIE } from '../../model/wiki';
import { HttpError } from '../http-error';
import { type Accounts, SESSION_LIFETIME } from './accounts';
import { stringOf } from './read-body';

const TOKEN = new RegExp(`(?:^|;\\s*)${SESSION_COOKIE}=([\\w-]+)`);

/** The token in the request's login cookie, or an empty string. */
export function tokenOf(request: Request): string {
  return TOKEN.exec(request.headers.cookie ?? '')?.[1] ?? '';
}

function cookieOptions({ secure }: Request): CookieOptions {
  return { httpOnly: true, sameSite: 'lax', secure };
}

/** POST logs in, and DELETE logs out. */
export function sessionRouter(accounts: Accounts): Router {
  return Router()
    .post('/', async (request, response) => {
      const token = await accounts.logIn({
        name: stringOf(request, 'name'),
        password: stringOf(request, 'password'),
      });
      if (!token) throw new HttpError(401, 'The name or the password is wrong.');
      accounts.logOut(tokenOf(request));
      response.cookie(SESSION_COOKIE, token, {
        ...cookieOptions(request),
        maxAge: SESSION_LIFETIME,
      });
      response.sendStatus(204);
    })
    .delete('/', (request, response) => {
      accounts.logOut(tokenOf(request));
      response.clearCookie(SESSION_COOKIE, cookieOptions(request)).sendStatus(204);
    });
}
