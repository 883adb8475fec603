import {
  computed,
  DestroyRef,
  inject,
  Injectable,
  NgZone,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { Store } from '@ngrx/store';
import {
  Outcome,
  TraverserActions,
  ɵBrowserTab as BrowserTab,
  ɵfailure as failure,
  ɵtoTraverseError as toTraverseError,
} from 'ngrx-traverser';
import { CurrentUser } from 'ngrx-traverser/extend';
import {
  catchError,
  concatWith,
  defer,
  firstValueFrom,
  from,
  ignoreElements,
  map,
  Observable,
  of,
  Subject,
  Subscription,
  takeLast,
  takeUntil,
  tap,
} from 'rxjs';
import { Login, loginOf, newLoginOf } from './login';
import { isRefusal, NO_LONGER_VALID, SessionApi } from './session-api';
import { TokenStorage } from './token-storage';

const DONE: Outcome = { status: 'done' };
const CANCELLED: Outcome = { status: 'cancelled' };

/** Timers stand still while a computer sleeps, so the clock is read this often. */
const LONGEST_WAIT = 30_000;
const SHORTEST_WAIT = 1000;

/**
 * The login to Plone or Guillotina. `withContentSession()` provides it. Its promises never reject.
 *
 * @example
 * const { error } = await inject(ContentSession).logIn('ann', password);
 */
@Injectable()
export class ContentSession {
  readonly #api = inject(SessionApi);
  readonly #storage = inject(TokenStorage);
  readonly #tab = inject(BrowserTab);
  readonly #store = inject(Store);
  readonly #zone = inject(NgZone);
  readonly #currentUser = inject(CurrentUser);
  readonly #login = signal<Login | undefined>(undefined);
  /** Aborts the login under way: the newest call of `logIn` or `logOut` wins. */
  readonly #superseded = new Subject<void>();
  /** Aborts the renewal under way, whose answer would bring the last login back. */
  readonly #replaced = new Subject<void>();
  #renewal?: Promise<Outcome>;
  #logout?: Promise<Outcome>;
  #timer?: Subscription;

  /** The id of the user, or null while nobody is logged in. */
  readonly user: Signal<string | null> = computed(() => this.#login()?.user ?? null);

  /** The token, for requests of your own. The backend's requests have it already. */
  readonly token: Signal<string | null> = computed(() => this.#login()?.token ?? null);

  constructor() {
    this.#hold(this.#storedLogin());
    this.#storage.changes.subscribe(() => this.#adopt(newLoginOf(this.#storage.read())));
    this.#storage.logouts.subscribe(() => this.#eraseCookieData());
    inject(DestroyRef).onDestroy(() => {
      this.#superseded.next();
      this.#replaced.next();
    });
  }

  /** Logs in. If that fails, whoever was logged in still is. A later `logIn` or `logOut` cancels it. */
  logIn(login: string, password: string): Promise<Outcome> {
    this.#superseded.next();
    const request = defer(() => {
      if (typeof login === 'string' && typeof password === 'string')
        return this.#api.logIn(login, password);
      throw failure(681, 'logIn needs a login name and a password, both as strings.');
    });
    // The answer to a logout removes the backend's cookie, so it must not come after this one's.
    const afterLogout = from(this.#logout ?? []).pipe(ignoreElements(), concatWith(request));
    const wanted = afterLogout.pipe(takeUntil(this.#superseded));
    return outcomeOf('/@login', wanted, (found) => this.#set(found));
  }

  /**
   * Gets a new token. The session does this by itself, halfway to the token's expiry. If the backend
   * refuses, the user is logged out. It is `cancelled` while nobody is logged in.
   */
  renew(): Promise<Outcome> {
    const user = this.liveLogin()?.user;
    if (!user) return Promise.resolve(CANCELLED);
    const renewal: Promise<Outcome> = (this.#renewal ??= this.#renewFor(user).finally(() => {
      if (this.#renewal === renewal) this.#renewal = undefined;
    }));
    return renewal;
  }

  /** Logs out at once. It has `failed` if the backend could not be told, so that the token may still be valid. */
  logOut(): Promise<Outcome> {
    this.#superseded.next();
    const token = untracked(this.token);
    if (!token) return this.#logout ?? Promise.resolve(DONE);
    const told = outcomeOf('/@logout', this.#api.logOut(token));
    this.#set(undefined);
    return (this.#logout = told.then((outcome) => {
      this.#logout = undefined;
      this.#storage.announceLogout();
      this.#eraseCookieData();
      return outcome;
    }));
  }

  /** @internal Ends a login that has expired. Plone would answer its token as it does a visitor, and say nothing. */
  liveLogin(): Login | undefined {
    if ((untracked(this.#login)?.expiresAt ?? Infinity) <= Date.now()) this.#end();
    return this.#login();
  }

  /** What was loaded until the logout was answered went out with the backend's cookie, as the last user. */
  #eraseCookieData(): void {
    if (this.#api.sendsCookies && !this.user())
      this.#zone.run(() => this.#store.dispatch(new TraverserActions.ResetTraverser()));
  }

  #renewFor(user: string): Promise<Outcome> {
    const renewed = this.#api.renew().pipe(
      takeUntil(this.#replaced),
      tap((found) => {
        // Guillotina may answer an invalid token with a token for its anonymous user.
        if (found.user !== user) throw NO_LONGER_VALID;
      }),
      tap({ error: (thrown: unknown) => isRefusal(thrown) && this.#end() }),
    );
    return outcomeOf('/@login-renew', renewed, (found) => this.#set(found));
  }

  #storedLogin(): Login | undefined {
    const stored = loginOf(this.#storage.read());
    return stored && stored.expiresAt > Date.now() ? stored : undefined;
  }

  /** The token is no longer valid. Another tab may have stored the next one. */
  #end(): void {
    const stored = this.#storedLogin();
    if (stored && stored.token !== untracked(this.token)) this.#adopt(stored);
    else this.#set(undefined);
  }

  #set(login: Login | undefined): void {
    this.#storage.write(login?.token);
    this.#adopt(login);
  }

  #adopt(login: Login | undefined): void {
    untracked(() => {
      this.#hold(login);
      this.#currentUser.check();
    });
  }

  #hold(login: Login | undefined): void {
    this.#replaced.next();
    this.#renewal = undefined;
    this.#timer?.unsubscribe();
    this.#login.set(login);
    if (login) this.#planRenewal(login);
  }

  #planRenewal(login: Login, at = aboutHalfwayTo(login.expiresAt)): void {
    if (at === Infinity) return;
    const delay = Math.min(Math.max(at - Date.now(), SHORTEST_WAIT), LONGEST_WAIT);
    this.#timer = this.#tab.wait(delay).subscribe(() => {
      if (this.liveLogin() !== login) return;
      if (Date.now() < at) return this.#planRenewal(login, at);
      // This is the next try, in case this one fails. A new token replaces it.
      this.#planRenewal(login);
      void this.renew();
    });
  }
}

/** It strays, or all tabs that share a token would renew it at the same moment. */
function aboutHalfwayTo(time: number): number {
  return Date.now() + (time - Date.now()) * (0.45 + Math.random() / 10);
}

/** A request that ends without an answer was cancelled. */
function outcomeOf<T>(
  path: string,
  request: Observable<T>,
  accept?: (answer: T) => void,
): Promise<Outcome> {
  const outcome = request.pipe(
    // The request has completed by then, so `accept` cannot cancel it.
    takeLast(1),
    tap(accept),
    map(() => DONE),
    catchError((thrown: unknown) =>
      of<Outcome>({ status: 'failed', error: toTraverseError(thrown, path) }),
    ),
  );
  return firstValueFrom(outcome, { defaultValue: CANCELLED });
}
