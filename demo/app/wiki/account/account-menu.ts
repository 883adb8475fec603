import type { HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, DOCUMENT, inject, signal } from '@angular/core';
import { Traverser } from 'ngrx-traverser';
import { injectOutbox } from 'ngrx-traverser/offline';
import { Icon } from '../../ui/icon';
import { Drafts } from '../editing/drafts';
import { injectWiki } from '../inject-wiki';
import { messageOf } from '../../ui/message-of';
import { LoginLink } from './login-link';
import { Session } from './session';

const UNSENT_QUESTION =
  'Some changes have not reached the server. They stay in this browser until you log in again. Log out?';

/** Who is logged in, and the way in or out. */
@Component({
  selector: 'app-account-menu',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, LoginLink],
  host: { role: 'group', 'aria-label': 'Account' },
  template: `
    @if (wiki()?.user; as user) {
      <span class="badge"><app-icon name="user" />{{ user.name }}</span>
      <button type="button" class="button" (click)="logOut()">Log out</button>
      @if (problem()) {
        <p role="alert">You are still logged in. {{ problem() }}</p>
      }
    } @else if (wiki()) {
      <a class="button" appLoginLink><app-icon name="user" /> Log in</a>
    }
  `,
  styles: `
    :host,
    .badge {
      display: flex;
      flex-wrap: wrap;
      gap: var(--space-2);
      align-items: center;
      justify-content: end;
      max-width: 12rem;
    }
    .badge {
      gap: var(--space-1);
    }
    p {
      color: var(--danger);
      text-align: end;
    }
  `,
})
export class AccountMenu {
  private readonly traverser = inject(Traverser);
  private readonly session = inject(Session);
  private readonly drafts = inject(Drafts);
  private readonly outbox = injectOutbox();
  private readonly window = inject(DOCUMENT).defaultView;

  protected readonly wiki = injectWiki();
  protected readonly problem = signal('');

  protected async logOut(): Promise<void> {
    const hasDrafts = [...this.drafts.all().values()].some(({ isSaving }) => !isSaving);
    if (hasDrafts && !this.drafts.confirmLoss()) return;
    if ((await this.outbox.hasUnsent()) && !this.window?.confirm(UNSENT_QUESTION)) return;
    this.problem.set('');
    try {
      const user = this.session.user();
      await this.session.logOut();
      this.drafts.clear(user);
      // The button is gone. A navigation gives the focus a new place.
      await this.traverser.traverseHere();
    } catch (thrown) {
      this.problem.set(messageOf((thrown as HttpErrorResponse).error));
    }
  }
}
