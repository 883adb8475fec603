import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Store } from '@ngrx/store';
import {
  injectContext,
  TraverserActions,
  TraverserLink,
  TraverseToAncestors,
} from 'ngrx-traverser';
import type { Entry } from '../../model/entry';
import { Icon } from '../ui/icon';
import { SidePanel } from './side-panel';

/** Breadcrumbs from the page's ancestors, a button that loads the page again, and the side panel. */
@Component({
  selector: 'app-toolbar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, SidePanel, TraverserLink],
  template: `
    <nav aria-label="Breadcrumbs">
      <ol>
        @for (entry of ancestors(); track entry.path) {
          <li>
            <a [traverseTo]="entry.path">{{ entry.name }}</a>
          </li>
        }
        @if (page().name; as name) {
          <li>
            <a traverseTo="." aria-current="page">{{ name }}</a>
          </li>
        }
      </ol>
    </nav>
    <button type="button" class="button" (click)="refresh()">
      <app-icon name="refresh" /> Refresh
    </button>
    <app-side-panel />
  `,
  styleUrl: './toolbar.css',
})
export class Toolbar {
  private readonly store = inject(Store);

  protected readonly ancestors = toSignal(TraverseToAncestors<Entry>(this.store, '..'));
  // Outside a view the context may be `{}`, as it is on an error page.
  protected readonly page = injectContext<Partial<Entry>>();

  /** What is on show is loaded again and updated in place; the rest is dropped from the cache. */
  protected refresh(): void {
    this.store.dispatch(new TraverserActions.CleanTraverserResources(['.', './*', '..']));
  }
}
