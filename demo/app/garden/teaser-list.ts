import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TraverserLink } from 'ngrx-traverser';
import type { Teasers } from './inject-teasers';
import { injectWords } from './language';

@Component({
  selector: 'app-teaser-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink],
  template: `
    @let pages = list().pages;
    <ul class="garden-cards">
      @for (item of list().items(); track item.path) {
        <li>
          <a [traverseTo]="item.path">
            <strong>{{ item.title }}</strong> <span>{{ item.summary }}</span>
          </a>
        </li>
      }
    </ul>
    @if (pages.error()) {
      <p role="alert">{{ words().listFailed }}</p>
    }
    @if (pages.error() || pages.hasMore()) {
      <button type="button" class="button" (click)="pages.loadMore()">
        {{ pages.error() ? words().tryAgain : words().more }}
      </button>
    }
  `,
})
export class TeaserList {
  readonly list = input.required<Teasers>();

  protected readonly words = injectWords();
}
