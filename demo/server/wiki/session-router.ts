import { type CookieOptions, type Request, Router } from 'express';
import { SESSION_COOKIE, type User, WRITER_HEADER } from '../../model/wiki';
import { refuse } from '../http-error';
import { type Accounts, SESSION_LIFETIME } from './accounts';
import type { LoginLimit } from './login-limit';
import { stringOf } from './read-body';

const TOKEN = new RegExp(`(?:^|;\\s*)${SESSION_COOKIE}=([\\w-]+)`);

/** The token in the request's login cookie, or an empty string. */
export function tokenOf(request: Request): string {
  return TOKEN.exec(request.headers.cookie ?? '')?.[1] ?? '';
}

/** Who sent a write. It refuses one who is not logged in, and a write that another user made. */
export function writerOf(request: Request, accounts: Accounts): User {
  const user = accounts.userOf(tokenOf(request)) ?? refuse(401, 'Log in first.');
  const writer = request.get(WRITER_HEADER);
  if (writer && writer !== encodeURIComponent(user.name)) refuse(401, 'Log in again first.');
  return user;
}

function cookieOptions({ secure }: Request): CookieOptions {
  return { httpOnly: true, sameSite: 'lax', secure };
}

/** POST logs in, and DELETE logs out. */
export function sessionRouter(accounts: Accounts, limit: LoginLimit): Router {
  return Router()
    .post('/', async (request, response) => {
      const [name, password] = [stringOf(request, 'name'), stringOf(request, 'password')];
      const address = request.ip ?? '';
      const wait = limit.begin(address, name);
      if (wait) {
        response.set('Retry-After', String(Math.ceil(wait / 1000)));
        refuse(429, `Too many logins have failed. Try again in ${Math.ceil(wait / 60_000)} min.`);
      }
      const token = await accounts.logIn({ name, password });
      if (!token) refuse(401, 'The name or the password is wrong.');
      limit.forgive(address, name);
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
