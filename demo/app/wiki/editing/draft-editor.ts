import { computed, inject, untracked } from '@angular/core';
import type { GuardTarget, WriteOutcome } from 'ngrx-traverser';
import { Session } from '../account/session';
import { UnsentWrites } from '../offline/unsent-writes';
import { type Draft, Drafts } from './drafts';

/** The state of one form. Make it in an injection context. */
export class DraftEditor {
  private readonly unsent = inject(UnsentWrites);
  private readonly session = inject(Session);
  private readonly drafts = inject(Drafts);
  private readonly unsaved = computed(() => this.drafts.all().get(this.address()));
  private readonly isSaving = computed(() => !!this.unsaved()?.isSaving);

  // It does not follow the context. A refresh in the background would hand the form a revision
  // that its text is not based on, and the save would overwrite that revision without a conflict.
  private readonly start = computed(() => {
    this.address();
    this.isSaving();
    return untracked(this.begin);
  });

  readonly draft = computed(() => this.unsaved() ?? this.start());

  /**
   * @param address that of the form
   * @param begin gives what the form holds when it opens
   */
  constructor(
    readonly address: () => string,
    private readonly begin: () => Draft,
  ) {}

  change(changes: Partial<Draft>): void {
    const draft = { ...this.draft(), ...changes };
    const isAsBegun = (['name', 'title', 'text'] as const).every(
      (field) => draft[field] === this.start()[field],
    );
    if (isAsBegun && !draft.error) this.drafts.drop(this.address());
    else this.drafts.keep(this.address(), draft);
  }

  /** Makes a write to `path`, and keeps the draft until it is accepted or waits in the outbox. */
  async send(
    kind: 'save' | 'create',
    path: string,
    write: (draft: Draft) => Promise<WriteOutcome>,
  ): Promise<WriteOutcome | undefined> {
    const [form, user] = [this.address(), this.session.user()];
    const draft = { ...this.draft(), error: undefined };
    this.drafts.keep(form, { ...draft, isSaving: true });
    const outcome = await this.unsent.outcomeOf(write(draft));
    // The new write holds the text from here on.
    this.unsent.dismiss(draft.failure);
    if (!outcome || outcome.status === 'done') this.drafts.drop(form, user);
    else {
      const { error } = outcome;
      const failure = error && this.unsent.lastFailure(kind, path);
      this.drafts.keep(form, { ...draft, error, failure }, user);
    }
    return outcome;
  }

  /** A save and a login lose nothing. Any other way out of a changed form asks first. */
  canLeave(next: GuardTarget): boolean {
    if (!this.unsaved() || this.isSaving() || next.view === 'login') return true;
    return this.drafts.discard(this.address());
  }
}
