/** Why a resource or a view cannot be shown. A Resolver may throw a kind of its own. */
export type TraverseErrorKind =
  | 'not-found'
  | 'unauthorized'
  | 'forbidden'
  | 'server'
  | 'network'
  | 'timeout'
  | 'bad-address'
  | 'bad-response'
  | 'no-view'
  | 'lazy-load'
  | 'conflict'
  | 'too-many-redirects'
  | 'unknown'
  | (string & {});

/** A failure as plain data, fit for the store. */
export interface TraverseError {
  /** What an error view is chosen by. */
  readonly kind: TraverseErrorKind;
  /** The path that was asked for. */
  readonly path: string;
  /** The cause, in English, for developers. */
  readonly message: string;
  /** The HTTP status, where the backend answered. */
  readonly status?: number;
  /** What the backend sent with that status. */
  readonly body?: unknown;
}

export const MAX_REDIRECTS = 20;

export function tooManyRedirects(path: string): TraverseError {
  const message = `${path} redirects more than ${MAX_REDIRECTS} times. Look for a loop.`;
  return { kind: 'too-many-redirects', path, message };
}

export function isRefusal(error: TraverseError | undefined): boolean {
  return error?.kind === 'unauthorized' || error?.kind === 'forbidden';
}

/** Whether the backend refused the resource or does not have it. Other errors may be temporary. */
export function isGone(error: TraverseError): boolean {
  return isRefusal(error) || error.kind === 'not-found';
}
