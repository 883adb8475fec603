import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { TraverserLink, TraverserLinkActive } from 'ngrx-traverser';
import { HOMES } from '../../../model/garden';
import { Icon } from '../../ui/icon';
import { CMS } from '../cms/cms';
import { injectPage } from '../inject-page';
import { injectTeasers } from '../inject-teasers';
import { injectHome, injectLanguage, injectWords, WORDS } from '../language';

@Component({
  selector: 'app-site-header',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, TraverserLink, TraverserLinkActive],
  host: { class: 'garden-header', '[attr.lang]': 'language()' },
  template: `
    <a class="name" [traverseTo]="home()"><app-icon name="leaf" /> {{ words().site }}</a>
    <nav [attr.aria-label]="words().menu">
      @for (item of menu.items(); track item.path) {
        <a [traverseTo]="item.path" traverseToActive="active">{{ item.title }}</a>
      }
      <a [traverseTo]="home() + '/@@search'">{{ words().search }}</a>
    </nav>
    @for (other of others(); track other.lang) {
      <a class="button" [traverseTo]="other.path" [lang]="other.lang" [hreflang]="other.lang">
        {{ other.name }}
      </a>
    }
  `,
})
export class SiteHeader {
  private readonly cms = inject(CMS);
  private readonly page = injectPage();

  protected readonly language = injectLanguage();
  protected readonly home = injectHome();
  protected readonly words = injectWords();
  protected readonly menu = injectTeasers(() => this.cms.childrenOf(this.home()));
  protected readonly others = computed(() =>
    this.cms.languages
      .filter((lang) => lang !== this.language())
      .map((lang) => ({
        lang,
        name: WORDS[lang].language,
        path: this.page()?.translations[lang] ?? HOMES[lang],
      })),
  );
}
