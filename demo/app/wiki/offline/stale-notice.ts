import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { TraverserSelectors } from 'ngrx-traverser';
import { injectIsStale } from 'ngrx-traverser/offline';
import { Icon } from '../../ui/icon';

/** Says that the page on show is an old copy, and how old. */
@Component({
  selector: 'app-stale-notice',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DatePipe, Icon],
  template: `
    @if (isStale()) {
      <div class="callout">
        <app-icon name="offline" />
        <p><strong>Offline.</strong> This copy is from {{ loadedAt() | date: 'MMM d, HH:mm' }}.</p>
      </div>
    }
  `,
  styleUrl: './notices.css',
})
export class StaleNotice {
  protected readonly isStale = injectIsStale();
  protected readonly loadedAt = inject(Store).selectSignal(TraverserSelectors.getLoadedAt('.'));
}
