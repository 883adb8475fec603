import { Signal } from '@angular/core';

/** Names a user. `null` is logged out. */
export type UserId = string | number | null;

/** Who uses the application. Only `withUser` provides it, so inject it as optional. */
export abstract class CurrentUser {
  /**
   * What `withUser` last gave, which is undefined while that is not known. It changes just before
   * the cache is erased. Several `withUser` give one text that names all their users.
   */
  abstract readonly id: Signal<UserId | undefined>;

  /** Asks `withUser` now, and erases all if the user has changed. Call it before you use a user's data. */
  abstract check(): void;

  /** For each `withUser`, the last user that it knew. The cache holds their data. */
  abstract ɵowners: readonly (UserId | undefined)[];
}
