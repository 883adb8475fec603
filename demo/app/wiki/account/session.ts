import { isPlatformServer } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import {
  DOCUMENT,
  inject,
  Injectable,
  makeStateKey,
  PLATFORM_ID,
  signal,
  TransferState,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Store } from '@ngrx/store';
import { TraverserActions } from 'ngrx-traverser';
import { filter, firstValueFrom, fromEvent, type Observable } from 'rxjs';
import { type Credentials, SESSION_API } from '../../../model/wiki';

/** A user's name. It is null after a logout, and undefined while it is not known. */
export type UserName = string | null | undefined;

const STORAGE_KEY = 'wiki-user';
const RENDERED_FOR = makeStateKey<UserName>('wiki-user');

/** Logs in and out. It remembers who did, since offline the server cannot be asked. */
@Injectable({ providedIn: 'root' })
export class Session {
  private readonly http = inject(HttpClient);
  private readonly store = inject(Store);
  private readonly transfer = inject(TransferState);
  private readonly window = isPlatformServer(inject(PLATFORM_ID))
    ? null
    : inject(DOCUMENT).defaultView;
  private readonly name = signal<UserName>(undefined);

  /** Whose contexts and writes this browser holds. */
  readonly user = this.name.asReadonly();

  constructor() {
    if (!this.window) return;
    this.reload();
    this.learn(this.transfer.get(RENDERED_FOR, undefined));
    // Another tab's message may arrive before its change to the storage does.
    fromEvent<StorageEvent>(this.window, 'storage')
      .pipe(
        filter(({ key }) => key === STORAGE_KEY),
        takeUntilDestroyed(),
      )
      .subscribe(() => this.reload());
  }

  logIn(credentials: Credentials): Promise<void> {
    return this.changeUser(this.http.post(SESSION_API, credentials), credentials.name);
  }

  logOut(): Promise<void> {
    return this.changeUser(this.http.delete(SESSION_API), null);
  }

  /** Takes the user that the tabs have last remembered. */
  reload(): void {
    try {
      const name = this.window?.localStorage.getItem(STORAGE_KEY);
      if (typeof name === 'string') this.name.set(name || null);
    } catch {
      // Storage is denied, so each tab learns its user from the server.
    }
  }

  /** Follows the server's word. An expired login is no logout: that user's writes stay on show. */
  learn(name: UserName): void {
    if (name === undefined) return;
    if (!this.window) this.transfer.set(RENDERED_FOR, name);
    else if (name || this.name() === undefined) this.remember(name);
  }

  private async changeUser(request: Observable<unknown>, name: string | null): Promise<void> {
    await firstValueFrom(request);
    // `withUser` sees no change when a login is renewed, but the permissions in the cache are old.
    if (name === this.name()) this.store.dispatch(new TraverserActions.ResetTraverser());
    this.remember(name);
  }

  private remember(name: string | null): void {
    this.name.set(name);
    try {
      this.window?.localStorage.setItem(STORAGE_KEY, name ?? '');
    } catch {
      // The wiki then cannot start offline.
    }
  }
}
