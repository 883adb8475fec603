import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectTarget, TraverserLink } from 'ngrx-traverser';
import { TraverserBlocks } from 'ngrx-traverser/content';
import { isHome } from '../../../model/garden';
import { injectPage } from '../inject-page';
import { injectHome, injectWords } from '../language';

@Component({
  selector: 'app-site-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserBlocks, TraverserLink],
  host: { class: 'garden-page', '[class.home]': 'isHome()' },
  template: `
    @if (!isHome()) {
      <nav [attr.aria-label]="words().breadcrumbs">
        <a [traverseTo]="home()">{{ words().home }}</a>
        @for (crumb of crumbs(); track crumb.path) {
          <a [traverseTo]="crumb.path">{{ crumb.title }}</a>
        }
      </nav>
    }
    <hgroup>
      <h1>{{ page()?.title }}</h1>
      <p>{{ page()?.summary }}</p>
    </hgroup>
    <traverser-blocks [blocks]="page()?.blocks" />
  `,
})
export class PageView {
  private readonly target = injectTarget();

  protected readonly page = injectPage();
  protected readonly home = injectHome();
  protected readonly words = injectWords();
  protected readonly isHome = computed(() => isHome(this.target().contextPath));
  protected readonly crumbs = computed(() =>
    this.page()?.ancestors.filter(({ path }) => !isHome(path)),
  );
}
