import { effect, inject, Injectable, untracked } from '@angular/core';
import { ɵonReset as onReset } from 'ngrx-traverser';
import { CurrentUser } from 'ngrx-traverser/extend';
import { Subject } from 'rxjs';

/** The owner while nobody is logged in. */
export const ANONYMOUS = 'null';

/** Whose data this tab holds: the value of `withUser` as JSON, and without `withUser` an empty text. */
@Injectable({ providedIn: 'root' })
export class Owner {
  /** Emits when the owner is first known, is known again, or changes. */
  readonly changes = new Subject<{ readonly owner: string; readonly before: string | undefined }>();
  /** The last owner that was known. */
  last?: string;
  readonly #user = inject(CurrentUser, { optional: true });
  #isKnown = false;

  constructor() {
    this.#follow();
    onReset(() => this.#follow());
    effect(() => {
      this.#user?.id();
      untracked(() => this.#follow());
    });
  }

  /** Asks `withUser` now. It is undefined while the user is not known. */
  current(): string | undefined {
    this.#user?.check();
    return this.#follow();
  }

  #follow(): string | undefined {
    const owner = this.#user
      ? (JSON.stringify(untracked(this.#user.id)) as string | undefined)
      : '';
    const [before, wasKnown] = [this.last, this.#isKnown];
    this.#isKnown = owner !== undefined;
    this.last = owner ?? before;
    if (owner !== undefined && (owner !== before || !wasKnown))
      this.changes.next({ owner, before });
    return owner;
  }
}
