import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { injectTarget, Traverser } from 'ngrx-traverser';
import { CMS } from '../cms/cms';
import { injectTeasers } from '../inject-teasers';
import { injectHome, injectWords } from '../language';
import { TeaserList } from '../teaser-list';

/** The words are in the URL, so a search can be linked, and the form works without scripts. */
@Component({
  selector: 'app-site-search',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TeaserList],
  host: { class: 'garden-page' },
  template: `
    <h1>{{ words().search }}</h1>
    <form role="search" class="garden-search" (submit)="search($event, field.value)">
      <label class="field">
        {{ words().searchFor }}
        <input #field type="search" name="q" [value]="query()" />
      </label>
      <button type="submit" class="button primary">{{ words().search }}</button>
    </form>
    <p role="status">
      @if (results.pages.status() === 'resolved') {
        @let count = results.items().length;
        {{ count ? words().found + ' ' + count : words().nothingFound }}
      }
    </p>
    <app-teaser-list [list]="results" />
  `,
})
export class SearchView {
  private readonly cms = inject(CMS);
  private readonly traverser = inject(Traverser);
  private readonly target = injectTarget();
  private readonly home = injectHome();

  protected readonly words = injectWords();
  protected readonly query = computed(() => this.target().query.get('q')?.trim() ?? '');
  protected readonly results = injectTeasers(() =>
    this.query() ? this.cms.search(this.home(), this.query()) : undefined,
  );

  protected search(event: Event, q: string): void {
    event.preventDefault();
    void this.traverser.traverse(`${this.home()}/@@search?${new URLSearchParams({ q })}`);
  }
}
