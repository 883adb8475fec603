import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  DestroyRef,
  DOCUMENT,
  EnvironmentInjector,
  inject,
  Injectable,
  input,
} from '@angular/core';

@Component({
  selector: 'traverser-parsed-html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[innerHTML]': 'html()' },
  template: '',
})
class ParsedHtml {
  readonly html = input<unknown>();
}

/**
 * Turns HTML into sanitised nodes that are in no page yet. It goes through a binding, because
 * `DomSanitizer.sanitize` gives a string, which a page under Trusted Types may not parse.
 */
@Injectable({ providedIn: 'root' })
export class HtmlParser {
  readonly #template = inject(DOCUMENT).createElement('template');
  readonly #parsed = createComponent(ParsedHtml, {
    environmentInjector: inject(EnvironmentInjector),
    hostElement: this.#template,
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#parsed.destroy());
  }

  parse(html: unknown): DocumentFragment {
    this.#parsed.setInput('html', html ?? '');
    this.#parsed.hostView.detectChanges();
    return this.#template.content.cloneNode(true) as DocumentFragment;
  }
}
