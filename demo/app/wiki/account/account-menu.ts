import type { HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { Traverser } from 'ngrx-traverser';
import { Icon } from '../../ui/icon';
import { Drafts } from '../editing/drafts';
import { injectWiki } from '../inject-wiki';
import { messageOf } from '../../ui/message-of';
import { LoginLink } from './login-link';
import { Session } from './session';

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

  protected readonly wiki = injectWiki();
  protected readonly problem = signal('');

  protected async logOut(): Promise<void> {
    if (this.drafts.all().size && !this.drafts.confirmLoss()) return;
    this.problem.set('');
    try {
      await this.session.logOut();
      this.drafts.clear();
      // The button is gone. A navigation gives the focus a new place.
      await this.traverser.traverseHere();
    } catch (thrown) {
      this.problem.set(messageOf((thrown as HttpErrorResponse).error));
    }
  }
}
