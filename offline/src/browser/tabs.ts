import { DestroyRef, inject, Injectable, NgZone } from '@angular/core';
import {
  ɵBrowserTab as BrowserTab,
  ɵPattern as Pattern,
  ɵPlainWrite as PlainWrite,
} from 'ngrx-traverser';
import { Subject } from 'rxjs';
import { STORAGE_NAME } from './storage-name';

/** What tabs tell each other. Tabs of two releases may meet, so a type keeps its meaning. */
export type Message =
  | { readonly type: 'outbox' }
  | { readonly type: 'reset' }
  | { readonly type: 'user'; readonly owner: string }
  | { readonly type: 'clean'; readonly patterns: readonly Pattern[] }
  | {
      readonly type: 'write';
      readonly owner: string | undefined;
      readonly write: PlainWrite;
      readonly to?: string;
      readonly refresh: readonly Pattern[];
    };

/** The application's other tabs: a channel to them, and a lock among them. */
@Injectable({ providedIn: 'root' })
export class Tabs {
  readonly messages = new Subject<Message>();
  readonly #name = inject(STORAGE_NAME);
  readonly #window = inject(BrowserTab).window;
  readonly #life = new AbortController();
  #channel = this.#window ? new BroadcastChannel(this.#name) : undefined;

  constructor() {
    const zone = inject(NgZone);
    this.#channel?.addEventListener(
      'message',
      ({ data }) => data?.type && zone.run(() => this.messages.next(data)),
    );
    inject(DestroyRef).onDestroy(() => {
      this.#life.abort();
      this.#channel?.close();
      this.#channel = undefined;
    });
  }

  post(message: Message): void {
    this.#channel?.postMessage(message);
  }

  /** Runs work while no other tab runs any. It gives undefined if the application ends first. */
  async exclusively<T>(work: () => Promise<T>): Promise<T | undefined> {
    const { signal } = this.#life;
    const locks = this.#window?.navigator.locks;
    let hasBegun = false;
    const hold = (): Promise<T | undefined> => {
      hasBegun = true;
      return new Promise((resolve, reject) => {
        const release = (): void => resolve(undefined);
        signal.addEventListener('abort', release);
        work()
          .then(resolve, reject)
          .finally(() => signal.removeEventListener('abort', release));
      });
    };
    try {
      return await (locks ? locks.request(this.#name, { signal }, hold) : hold());
    } catch (error) {
      if (hasBegun) throw error;
      // A browser that denies storage denies locks too, and then no other tab has this one's writes.
      return signal.aborted ? undefined : hold();
    }
  }
}
