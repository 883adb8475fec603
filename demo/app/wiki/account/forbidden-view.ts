import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectTarget, TraverserLink } from 'ngrx-traverser';
import { Icon } from '../../ui/icon';
import { injectWiki } from '../inject-wiki';
import { LoginLink } from './login-link';
import { LoginForm } from './login-form';

/** Shows under the URL of the view that was refused. After a login that view takes its place. */
@Component({
  selector: 'app-forbidden-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, LoginForm, LoginLink, TraverserLink],
  template: `
    @if (wiki()?.user; as user) {
      <section class="card notice">
        <span class="emblem"><app-icon name="lock" /></span>
        <h1>This page is not yours to change</h1>
        <p class="muted">
          You are logged in as <code>{{ user.name }}</code>. Only its owner or an editor may edit
          it.
        </p>
        <p class="actions">
          <a class="button primary" traverseTo=".">Read the page</a>
          <a class="button" appLoginLink>Switch accounts</a>
        </p>
      </section>
    } @else if (wiki()) {
      <app-login-form [destination]="target().path"
        >Writing takes an account. You will come straight back here.</app-login-form
      >
    }
  `,
})
export class ForbiddenView {
  protected readonly wiki = injectWiki();
  protected readonly target = injectTarget();
}
