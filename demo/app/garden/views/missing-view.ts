import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TraverserLink } from 'ngrx-traverser';
import { injectHome, injectLanguage, injectWords } from '../language';

@Component({
  selector: 'app-site-missing',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink],
  host: { class: 'garden-page', '[attr.lang]': 'language()' },
  template: `
    <hgroup>
      <h1>{{ words().notFound }}</h1>
      <p>{{ words().notFoundText }}</p>
    </hgroup>
    <p class="actions">
      <a class="button primary" [traverseTo]="home()">{{ words().home }}</a>
      <a class="button" [traverseTo]="home() + '/@@search'">{{ words().search }}</a>
    </p>
  `,
})
export class MissingView {
  protected readonly language = injectLanguage();
  protected readonly home = injectHome();
  protected readonly words = injectWords();
}
