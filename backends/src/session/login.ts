import { numberAt, textAt } from '../shared/json';
import { claimsOf, expiryOf } from '../shared/jwt';

/** A token, and what it says. */
export interface Login {
  readonly token: string;
  readonly user: string;
  /** On this machine's clock. It is `Infinity` for a token that never expires. */
  readonly expiresAt: number;
}

/** Guillotina's default, and less than Plone's. */
const ASSUMED_LIFETIME = 3_600_000;

/** Plone names the user in `sub`, and Guillotina in `id`. */
export function loginOf(token: string | undefined): Login | undefined {
  const claims = claimsOf(token);
  const user = textAt(claims, 'sub') ?? textAt(claims, 'id');
  return token && claims && user ? { token, user, expiresAt: expiryOf(claims) } : undefined;
}

/**
 * As `loginOf`, for a token that has just been issued. Its lifetime is measured on the backend's
 * clock where that is known, since this machine's may be hours off.
 *
 * @param date the answer's `Date` header
 */
export function newLoginOf(token: string | undefined, date?: string | null): Login | undefined {
  const login = loginOf(token);
  if (!login) return undefined;
  const now = Date.now();
  const issuedAt = (numberAt(claimsOf(token), 'iat') ?? 0) * 1000 || Date.parse(date ?? '') || now;
  const lifetime = login.expiresAt - issuedAt;
  return { ...login, expiresAt: now + (lifetime > 0 ? lifetime : ASSUMED_LIFETIME) };
}
