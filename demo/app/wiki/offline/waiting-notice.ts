import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { injectOutbox } from 'ngrx-traverser/offline';
import { Icon } from '../../ui/icon';
import { LoginLink } from '../account/login-link';
import { Session } from '../account/session';
import { describeWrite } from './describe-write';
import { UnsentWrites } from './unsent-writes';

/** Lists the writes that cannot be sent yet, and says what they wait for. */
@Component({
  selector: 'app-waiting-notice',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, LoginLink],
  template: `
    @if (writes().length && outbox.heldBy(); as hold) {
      <section class="callout" aria-label="Waiting">
        <app-icon name="hourglass" />
        <div class="text">
          <p>
            @switch (hold) {
              @case ('network') {
                <strong>Waiting for the network.</strong> To be sent when it is back:
              }
              @case ('login') {
                <strong>Your login has expired.</strong> To be sent when {{ user() }} logs in:
              }
              @case ('storage') {
                <strong>The browser’s storage has failed.</strong> Keep this tab open to send:
              }
            }
          </p>
          <ul>
            @for (write of writes(); track write.id) {
              <li>{{ describe(write) }}</li>
            }
          </ul>
        </div>
        @if (hold === 'login') {
          <a class="button" appLoginLink>Log in again</a>
        } @else {
          <button type="button" class="button" (click)="outbox.send()">Try now</button>
        }
      </section>
    }
  `,
  styleUrl: './notices.css',
})
export class WaitingNotice {
  protected readonly outbox = injectOutbox();
  protected readonly writes = inject(UnsentWrites).pending;
  protected readonly user = inject(Session).user;
  protected readonly describe = describeWrite;
}
