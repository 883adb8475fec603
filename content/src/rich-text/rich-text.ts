import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { SafeHtml } from '@angular/platform-browser';
import { TraverserContentLinks } from 'ngrx-traverser';
import { BLOCK_SCOPE } from '../blocks/block-scope';
import { HtmlView } from './html-view';

/**
 * Shows an editor's HTML, sanitised. Its internal links navigate, and links to a backend's files
 * stay with the browser.
 *
 * @example
 * <traverser-rich-text [html]="block().text" />
 */
@Component({
  selector: 'traverser-rich-text',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [HtmlView, TraverserContentLinks],
  template: `<div
    traverseLinks
    [traverseLinksBase]="linksBase()"
    [traverseLinksExclude]="exclude()"
    [traverserHtml]="html()"
  ></div>`,
})
export class TraverserRichText {
  /** Angular sanitises it, unless the application has marked it as trusted. */
  readonly html = input.required<string | SafeHtml | null | undefined>();
  /** The address that it came from, where that is not the one of the blocks or the view around it. */
  readonly base = input<string | null | undefined>();
  /** Prefixes of paths or of full URLs whose links stay with the browser, such as `/media`. */
  readonly exclude = input<string | readonly string[]>([]);

  readonly #list = inject(BLOCK_SCOPE, { optional: true })?.list;

  /** @internal */
  protected readonly linksBase = computed(() => this.base() ?? this.#list?.base());
}
