import { inject } from '@angular/core';
import { retry, throwError } from 'rxjs';
import { checkAmount } from '../errors/check-amount';
import { toTraverseError } from '../errors/to-traverse-error';
import { TraverseError } from '../errors/traverse-error';
import { BrowserTab } from '../loading/browser-tab';
import { RequestHook } from '../loading/call-resolver';
import { TraverserFeature } from './feature';
import { withRequestHook } from './with-hooks';
import { parseHttpDate, parseSeconds } from './http-time';

/** How often and how soon a failed load is tried again. */
export interface RetryOptions {
  /** How many more tries follow the first; 3 by default. */
  readonly retries?: number;
  /** The first pause in milliseconds, which doubles with each try; 1,000 by default. */
  readonly delay?: number;
  /** The longest pause; 30,000 by default. A `Retry-After` beyond it fails the load at once. */
  readonly maxDelay?: number;
  /** Which failures are worth another try; by default network errors, time-outs, 429 and 5xx but 501 and 505. */
  readonly when?: (error: TraverseError) => boolean;
}

/** The random part of a pause, so that clients that failed together do not all retry together. */
const JITTER = 0.25;

/**
 * Tries a failed load again after about 1, 2 and 4 s, and never sooner than `Retry-After` asks. It
 * stops when the key's last reader leaves. It repeats no write, and nothing on a server.
 */
export function withRetry({
  retries = 3,
  delay = 1000,
  maxDelay = 30_000,
  when = isTransient,
}: RetryOptions = {}): TraverserFeature {
  checkAmount('retries', retries);
  checkAmount('delay', delay);
  checkAmount('maxDelay', maxDelay);

  const createHook = (): RequestHook => {
    const tab = inject(BrowserTab);
    if (!tab.window) return (request) => request;
    return (request, { path }) =>
      request.pipe(
        retry({
          count: Math.floor(retries),
          delay: (thrown: unknown, attempt) => {
            const asked = retryAfter(thrown);
            if (asked > maxDelay || !when(toTraverseError(thrown, path))) {
              return throwError(() => thrown);
            }
            const backoff = delay * 2 ** (attempt - 1) * (1 + JITTER * (2 * Math.random() - 1));
            return tab.wait(Math.max(asked, Math.min(backoff, maxDelay)));
          },
        }),
      );
  };
  return withRequestHook(createHook);
}

function isTransient({ kind, status }: TraverseError): boolean {
  // 501 and 505 say that the server cannot do this at all.
  if (status === 501 || status === 505) return false;
  return status === 429 || ['network', 'timeout', 'server'].includes(kind);
}

/** The pause that a failure's `Retry-After` header asks for, in milliseconds. */
function retryAfter(thrown: unknown): number {
  const { headers } = Object(thrown) as { headers?: { get?(name: string): string | null } };
  const value = headers?.get?.('Retry-After');
  // The server's clock may differ from ours, so compare with its `Date` header if there is one.
  const now = parseHttpDate(headers?.get?.('Date')) ?? Date.now();
  return parseSeconds(value) ?? (parseHttpDate(value) ?? now) - now;
}
