import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { injectAncestors, injectTarget, Traverser, TraverserLink } from 'ngrx-traverser';
import type { WikiResource } from '../../model/wiki';
import { AccountMenu } from './account/account-menu';
import { DraftNotices } from './editing/draft-notices';
import { FailureNotices } from './offline/failure-notices';
import { StaleNotice } from './offline/stale-notice';
import { WaitingNotice } from './offline/waiting-notice';

/** Breadcrumbs, who is logged in, and what is stale or not saved yet. */
@Component({
  selector: 'app-wiki-toolbar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [AccountMenu, DraftNotices, FailureNotices, StaleNotice, TraverserLink, WaitingNotice],
  template: `
    <nav aria-label="Breadcrumbs">
      <ol>
        @for (crumb of crumbs(); track crumb.address) {
          <li>
            <a [traverseTo]="crumb.address" [attr.aria-current]="crumb.isCurrent ? 'page' : null">{{
              crumb.title
            }}</a>
          </li>
        }
      </ol>
    </nav>
    <app-account-menu />
    <div class="notices" aria-live="polite">
      <app-stale-notice />
      <app-waiting-notice />
      <app-failure-notices />
      <app-draft-notices />
    </div>
  `,
  styleUrls: ['../files/toolbar.css', './wiki-toolbar.css'],
})
export class WikiToolbar {
  private readonly traverser = inject(Traverser);
  private readonly target = injectTarget();
  private readonly ancestors = injectAncestors<WikiResource>();

  protected readonly crumbs = computed(() =>
    this.ancestors().map(({ path, context: { type, title } }) => ({
      title,
      address: this.traverser.addressOf(path, type === 'Wiki' ? { view: 'pages' } : {}),
      isCurrent: path === this.target().contextPath,
    })),
  );
}
