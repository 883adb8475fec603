import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { injectTarget, TraverserLink } from 'ngrx-traverser';
import { injectPreview } from 'ngrx-traverser/content';
import { CMS } from '../cms/cms';
import { injectPage } from '../inject-page';
import { injectLanguage, injectWords } from '../language';

@Component({
  selector: 'app-site-footer',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink],
  host: { '[attr.lang]': 'language()' },
  template: `
    <footer class="garden-footer">
      <p>
        <strong>{{ words().site }}</strong> {{ words().motto }}
      </p>
      <!-- A preview may be in the editor's frame, where these would open a second editor. -->
      @if (!preview.token()) {
        @if (page()) {
          <a [traverseTo]="editor()">{{ words().edit }}</a>
        }
        <a traverseTo="/">{{ words().demo }}</a>
      }
    </footer>
  `,
})
export class SiteFooter {
  private readonly cms = inject(CMS);
  private readonly target = injectTarget();

  protected readonly language = injectLanguage();
  protected readonly words = injectWords();
  protected readonly page = injectPage();
  protected readonly preview = injectPreview();
  protected readonly editor = computed(() => this.cms.editorOf(this.target().contextPath));
}
