import { inject, Injectable } from '@angular/core';
import { ɵBrowserTab as BrowserTab } from 'ngrx-traverser';
import { filter, Observable } from 'rxjs';
import { injectSessionOptions } from './options';
import { SessionApi } from './session-api';

/** Keeps the token where the application has asked for that. */
@Injectable()
export class TokenStorage {
  private readonly tab = inject(BrowserTab);
  private readonly key = `ngrx-traverser:token:${inject(SessionApi).backend.baseUrl}`;
  // A server's storage, if it has one, would be shared by all its visitors.
  private readonly storage = this.tab.window && attempt(injectSessionOptions().storage);

  /** Emits when another tab has changed the token. */
  readonly changes = this.eventsFor([null, this.key]);

  /** Emits when the backend has answered another tab's logout. */
  readonly logouts = this.eventsFor([`${this.key}:logout`]);

  /** Only a change in the storage reaches the other tabs. */
  announceLogout(): void {
    attempt(() => this.storage?.setItem(`${this.key}:logout`, '1'));
    attempt(() => this.storage?.removeItem(`${this.key}:logout`));
  }

  read(): string | undefined {
    return attempt(() => this.storage?.getItem(this.key)) ?? undefined;
  }

  write(token: string | undefined): void {
    const remove = (): void => this.storage?.removeItem(this.key);
    if (!token) return attempt(remove);
    try {
      this.storage?.setItem(this.key, token);
    } catch {
      // The storage is full. The next start must not find the last user's token.
      attempt(remove);
    }
  }

  private eventsFor(keys: readonly (string | null)[]): Observable<unknown> {
    return this.tab.onWindow('storage').pipe(
      filter((event) => {
        const { storageArea, key } = event as StorageEvent;
        return storageArea === this.storage && keys.includes(key);
      }),
    );
  }
}

/** A browser may deny storage. The session then lasts until the next reload. */
function attempt<T>(work: (() => T) | undefined): T | undefined {
  try {
    return work?.();
  } catch {
    return undefined;
  }
}
