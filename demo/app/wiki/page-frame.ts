import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectContext, injectViews, TraverserLink, TraverserOutlet } from 'ngrx-traverser';
import type { WikiResource } from '../../model/wiki';
import { Icon } from '../ui/icon';

/** The views that get a tab. The others, such as `rename` and `login`, have links elsewhere. */
const LABELS: Readonly<Record<string, string | undefined>> = {
  view: 'Read',
  edit: 'Edit',
  history: 'History',
  pages: 'All pages',
  add: 'New page',
};

/** The wrapper of the wiki's views. Its tabs follow the permissions, and it outlives a change of tab. */
@Component({
  selector: 'app-page-frame',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, TraverserLink, TraverserOutlet],
  host: { class: 'card' },
  template: `
    <div class="card-header">
      <app-icon name="book" />
      <h1>{{ context().title }}</h1>
      <nav class="tabs" aria-label="Views">
        @for (tab of tabs(); track tab.name) {
          <a [traverseTo]="tab.address" [attr.aria-current]="tab.isActive ? 'page' : null">{{
            tab.label
          }}</a>
        }
      </nav>
    </div>
    <traverser-outlet />
  `,
  styles: `
    .card-header {
      flex-wrap: wrap;
      height: auto;
      min-height: 3.25rem;
      padding-block: var(--space-2);
    }
    h1 {
      flex-basis: 7rem;
      overflow-wrap: anywhere;
    }
  `,
})
export class PageFrame {
  private readonly views = injectViews();

  protected readonly context = injectContext<WikiResource>();
  protected readonly tabs = computed(() =>
    this.views()
      .map((view) => ({ ...view, label: LABELS[view.name] }))
      .filter(({ label }) => label),
  );
}
