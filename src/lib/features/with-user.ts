import {
  inject,
  Injectable,
  InjectionToken,
  provideEnvironmentInitializer,
  signal,
} from '@angular/core';
import { ResetTraverser } from '../actions/cache-actions';
import { failure } from '../errors/failure';
import { CurrentUser, UserId } from '../store/current-user';
import { TraversalStore } from '../store/traversal-store';
import { feature, TraverserFeature } from './feature';
import { watchSources } from './watch-sources';

type UserSource = () => UserId | undefined;

const USER_SOURCES = /* @__PURE__ */ new InjectionToken<UserSource[]>('USER_SOURCES');

/**
 * Erases all when the user changes, as `ResetTraverser` does.
 *
 * @param userId runs in an injection context, and may read signals. It gives `null` for logged out,
 * and `undefined` for not yet known, which erases nothing.
 * @example
 * withUser(() => inject(Session).userId())
 */
export function withUser(userId: () => string | number | null | undefined): TraverserFeature {
  return feature(
    { provide: USER_SOURCES, multi: true, useValue: userId },
    { provide: CurrentUser, useClass: UserWatcher },
    provideEnvironmentInitializer(() => inject(CurrentUser).check()),
  );
}

@Injectable()
class UserWatcher implements CurrentUser {
  readonly #store = inject(TraversalStore);
  readonly #id = signal<UserId | undefined>(undefined);

  readonly id = this.#id.asReadonly();
  /** A source that fails counts as logged out, so that it cannot leave a user's data on show. */
  readonly check = watchSources(inject(USER_SOURCES), checkUserId, (users) => this.#follow(users));
  ɵowners: readonly (UserId | undefined)[] = [];

  #follow(users: readonly (UserId | undefined)[]): void {
    const before = this.ɵowners;
    this.ɵowners = users.map((user, index) => (user === undefined ? before[index] : user));
    this.#id.set(combined(users));
    if (before.every((user, index) => user === undefined || user === this.ɵowners[index])) return;
    // Straight to the effects. NgRx may queue a dispatch behind the last user's next write, or
    // behind the new user's first, which it would then cancel.
    this.#store.actions.next(new ResetTraverser());
  }
}

function checkUserId(user: UserId | undefined): UserId | undefined {
  if (user == null || typeof user === 'string' || Number.isFinite(user)) return user;
  throw failure(
    110,
    ngDevMode &&
      `The function of withUser gave ${typeof user === 'number' ? user : `a value of type ${typeof user}`}. Give the user's id as a string or a number, null, or undefined.`,
  );
}

function combined(users: readonly (UserId | undefined)[]): UserId | undefined {
  if (users.includes(undefined)) return undefined;
  return users.length === 1 || users.every((user) => user === null)
    ? users[0]
    : JSON.stringify(users);
}
