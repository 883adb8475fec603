import { computed, DOCUMENT, effect, inject, Injectable, signal } from '@angular/core';
import type { FailedWrite, TraverseError } from 'ngrx-traverser';
import type { Content } from '../../../model/wiki';
import { Session, type UserName } from '../account/session';
import { UnsentWrites } from '../offline/unsent-writes';

/** That of text from a stored write. No page has it, so only "Overwrite" can save that text. */
export const UNKNOWN_REVISION = -1;

/** What a form holds. */
export interface Draft extends Content {
  readonly name: string;
  /** The revision that the text began as; 0 for a new page. */
  readonly revision: number;
  readonly isSaving?: boolean;
  /** Why the last save failed. */
  readonly error?: TraverseError;
  /** The write that failed. It stays stored until this text is saved anew or discarded. */
  readonly failure?: FailedWrite;
}

/**
 * Text that is being written or saved, by the address of its form. It lives here since a form
 * goes before its save is answered, and may be taken away unasked, as when a session ends.
 */
@Injectable({ providedIn: 'root' })
export class Drafts {
  private readonly window = inject(DOCUMENT).defaultView;
  private readonly unsent = inject(UnsentWrites);
  private readonly user = inject(Session).user;
  private readonly byUser = signal(new Map<UserName, ReadonlyMap<string, Draft>>());

  /** The current user's. A login in another tab hides the last user's, and loses none. */
  readonly all = computed(() => this.byUser().get(this.user()) ?? new Map<string, Draft>());

  constructor() {
    // `canLeave` sees navigations. Only the browser can ask before a reload or a closed tab.
    effect((onCleanup) => {
      if (![...this.byUser().values()].some(({ size }) => size)) return;
      const ask = (event: Event): void => event.preventDefault();
      this.window?.addEventListener('beforeunload', ask);
      onCleanup(() => this.window?.removeEventListener('beforeunload', ask));
    });
  }

  keep(form: string, draft: Draft, user = this.user()): void {
    this.update(user, (drafts) => drafts.set(form, draft));
  }

  drop(form: string, user = this.user()): void {
    this.update(user, (drafts) => drafts.delete(form));
  }

  clear(user: UserName): void {
    this.update(user, (drafts) => drafts.clear());
  }

  /** Drops a draft if the person agrees, and tells whether they did. */
  discard(form: string): boolean {
    if (!this.confirmLoss()) return false;
    this.unsent.dismiss(this.all().get(form)?.failure);
    this.drop(form);
    return true;
  }

  confirmLoss(): boolean {
    return !!this.window?.confirm('Your changes are not saved. Discard them?');
  }

  private update(user: UserName, change: (drafts: Map<string, Draft>) => unknown): void {
    const drafts = new Map(this.byUser().get(user));
    change(drafts);
    this.byUser.update((all) => new Map(all).set(user, drafts));
  }
}
