import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { injectTarget } from 'ngrx-traverser';
import { CMS, injectFields } from '../cms/cms';
import { injectTeasers } from '../inject-teasers';
import { TeaserList } from '../teaser-list';

/** A block that reads another resource: the children of the page that it is on. */
@Component({
  selector: 'app-cards-block',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TeaserList],
  template: `
    <h2>{{ fields().title }}</h2>
    <app-teaser-list [list]="children" />
  `,
  styles: `
    :host {
      display: grid;
      gap: var(--space-4);
    }
  `,
})
export class CardsBlock {
  private readonly cms = inject(CMS);
  private readonly target = injectTarget();

  protected readonly fields = injectFields<{ title?: string }>();
  protected readonly children = injectTeasers(() => this.cms.childrenOf(this.target().contextPath));
}
