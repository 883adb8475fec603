import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ExplainedView } from 'ngrx-traverser';

/** The components that a lookup tries, in order, each with its verdict. */
@Component({
  selector: 'traverser-devtools-candidates',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol class="candidates">
      @for (each of candidates(); track $index) {
        <li>
          <span class="status" [attr.data-status]="each.verdict">{{ each.verdict }}</span>
          <div>
            <code>{{ each.name }}</code> for <code>{{ each.marker }}</code>
            {{ componentOf(each) }}
            <p class="muted">{{ each.reason }}</p>
          </div>
        </li>
      } @empty {
        <li class="problem">Nothing is registered for these markers.</li>
      }
    </ol>
  `,
})
export class CandidateList {
  readonly candidates = input.required<readonly ExplainedView[]>();

  protected componentOf({ component }: ExplainedView): string {
    if (!component) return '· not loaded yet';
    // A production build renames classes, and a development build puts `_` before their names.
    return ngDevMode ? `· ${component.name.replace(/^_/, '')}` : '';
  }
}
