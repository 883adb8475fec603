import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TraverserLink } from 'ngrx-traverser';
import { Icon } from '../../ui/icon';

/** The `network` view of a page that is not stored. The traverser keeps trying to load it. */
@Component({
  selector: 'app-offline-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, TraverserLink],
  template: `
    <section class="card notice">
      <span class="emblem"><app-icon name="offline" /></span>
      <h1>This page is not stored here</h1>
      <p class="muted">The server cannot be reached. The page will show as soon as it can be.</p>
      <p class="actions"><a class="button" traverseTo="/wiki/@@pages">All pages</a></p>
    </section>
  `,
})
export class OfflineView {}
