import { decodeBase64 } from './base64';
import { Fields, isFields, numberAt } from './json';

/** What a JSON Web Token says, or undefined if it is none. Only the backend can tell if it is genuine. */
export function claimsOf(token: string | undefined): Fields | undefined {
  const parts = token?.split('.') ?? [];
  if (parts.length !== 3) return undefined;
  try {
    const bytes = decodeBase64(parts[1].replaceAll('-', '+').replaceAll('_', '/'));
    const claims: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return isFields(claims) ? claims : undefined;
  } catch {
    return undefined;
  }
}

/** In milliseconds, on the backend's clock. */
export function expiryOf(claims: Fields): number {
  return (numberAt(claims, 'exp') ?? Infinity) * 1000;
}

/** Whether a token is a JWT that has not expired. */
export function isLiveToken(token: string | undefined): boolean {
  const claims = claimsOf(token);
  return !!claims && expiryOf(claims) > Date.now();
}
