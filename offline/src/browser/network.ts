import { inject, Injectable } from '@angular/core';
import { TraverseError, ɵBrowserTab as BrowserTab } from 'ngrx-traverser';
import { merge, Observable, take } from 'rxjs';

const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 30_000;

/** What the browser knows of the network. It may say "online" without one, so only requests decide. */
@Injectable({ providedIn: 'root' })
export class Network {
  readonly #tab = inject(BrowserTab);

  get isOnline(): boolean {
    return this.#tab.window?.navigator.onLine ?? true;
  }

  /** Emits once it is worth trying again, after that many failures in a row. */
  nextTry(failures: number): Observable<unknown> {
    const pause = Math.min(FIRST_PAUSE * 2 ** failures, LONGEST_PAUSE);
    return merge(
      this.#tab.onWindow('online'),
      this.#tab.onWindow('focus'),
      this.#tab.wait(pause),
    ).pipe(take(1));
  }
}

/** Whether the backend was out of reach. A proxy or a service worker then answers in its place. */
export function isUnreachable({ kind, status = 0 }: TraverseError): boolean {
  return kind === 'network' || kind === 'timeout' || [502, 503, 504].includes(status);
}
