import type { HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { injectTarget, Traverser } from 'ngrx-traverser';
import { type Credentials, SAMPLE_ACCOUNTS } from '../../../model/wiki';
import { Icon } from '../../ui/icon';
import { messageOf } from '../../ui/message-of';
import { Session } from './session';

/** Logs in, and then goes to `destination` in the same history entry. */
@Component({
  selector: 'app-login-form',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon],
  host: { class: 'card' },
  templateUrl: './login-form.html',
  styleUrl: './login-form.css',
})
export class LoginForm {
  readonly destination = input.required<string>();

  private readonly traverser = inject(Traverser);
  private readonly session = inject(Session);
  private readonly target = injectTarget();

  protected readonly accounts = SAMPLE_ACCOUNTS;
  protected readonly rights = {
    editor: 'Changes any page',
    basic: 'Adds pages, changes their own',
  };
  protected readonly problem = signal('');
  protected readonly isBusy = signal(false);

  protected async logIn(event: Event, credentials: Credentials): Promise<void> {
    event.preventDefault();
    if (this.isBusy()) return;
    const { path } = this.target();
    const destination = this.destination();
    this.isBusy.set(true);
    this.problem.set('');
    try {
      await this.session.logIn(credentials);
      // Whoever has gone elsewhere meanwhile stays there.
      if (this.traverser.target.value.path !== path) return;
      await this.traverser.traverse(destination, { replace: true });
    } catch (thrown) {
      this.problem.set(messageOf((thrown as HttpErrorResponse).error));
    } finally {
      this.isBusy.set(false);
    }
  }
}
