import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { injectTarget, Traverser } from 'ngrx-traverser';
import { leaveView } from '../../ui/view-address';
import { LoginForm } from './login-form';

/** `@@login` is a view of whatever was on show, so the way back needs no address in the query. */
@Component({
  selector: 'app-login-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [LoginForm],
  template: `
    <app-login-form [destination]="destination()"
      >Anyone may read. Writing takes an account.
      <button type="button" class="button" (click)="cancel()">Cancel</button>
    </app-login-form>
  `,
})
export class LoginView {
  private readonly traverser = inject(Traverser);
  private readonly target = injectTarget();
  protected readonly destination = computed(() => leaveView('login', this.target().path));

  protected cancel(): void {
    void this.traverser.traverse(this.destination(), { replace: true });
  }
}
