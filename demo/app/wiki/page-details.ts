import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectContext, TraverserLink } from 'ngrx-traverser';

/** What the `details` tile shows beside a page of the wiki. */
@Component({
  selector: 'app-page-details',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DatePipe, TraverserLink],
  template: `
    @let page = context();
    <section class="card panel" aria-label="Details">
      <h2 class="eyebrow">Details</h2>
      <dl class="facts">
        <dt>Name</dt>
        <dd>
          <span class="badge">{{ page.name }}</span>
        </dd>
        <dt>Owner</dt>
        <dd>{{ page.owner }}</dd>
        <dt>Revision</dt>
        <dd>{{ page.revision }}, by {{ page.author }}</dd>
        <dt>Modified</dt>
        <dd>{{ page.modified | date: 'MMM d, y, HH:mm' }}</dd>
      </dl>
      @if (page.permissions.includes('edit')) {
        <a class="button" [traverseTo]="page.path + '/@@rename'">Rename</a>
      }
    </section>
  `,
})
export class PageDetails {
  protected readonly context = injectContext('Page');
}
