import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { injectTarget, Traverser } from 'ngrx-traverser';
import { pagePath, WIKI_PATH } from '../../../model/wiki';
import { Prose } from '../../ui/prose';
import type { RewriteInline, RewriteUrl } from '../../ui/render-markdown';
import { injectWiki } from '../inject-wiki';
import { type LinkTo, linkWikiWords } from './link-wiki-words';

/** A page's Markdown, in which a WikiWord is a link. One that leads to no page yet looks so. */
@Component({
  selector: 'app-wiki-text',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Prose],
  template: `<app-prose
    [markdown]="text()"
    [rewriteUrl]="rewriteUrl"
    [rewriteInline]="rewriteInline()"
  />`,
  // Encapsulated styles do not reach into rendered Markdown.
  encapsulation: ViewEncapsulation.None,
  styles: `
    app-wiki-text .prose a.missing {
      color: var(--danger);
      text-decoration-style: dashed;
    }
  `,
})
export class WikiText {
  readonly text = input.required<string>();

  private readonly traverser = inject(Traverser);
  private readonly target = injectTarget();
  private readonly wiki = injectWiki();

  /** A bare name is another page, and a fragment is a heading of this one. */
  protected readonly rewriteUrl: RewriteUrl = (url) => {
    if (/^([a-z][a-z\d+.-]*:|\/)/i.test(url)) return url;
    return /^($|[#?])/.test(url) ? this.target().contextPath + url : `${WIKI_PATH}/${url}`;
  };

  protected readonly rewriteInline = computed((): RewriteInline => {
    const wiki = this.wiki();
    const names = wiki && new Set([...wiki.pages.map(({ name }) => name), ...wiki.formerNames]);
    const linkTo: LinkTo = (name) => ({
      href: this.traverser.urlOf(pagePath(name)),
      ...(names?.has(name) === false && { class: 'missing', title: 'No such page yet' }),
    });
    return (tokens) => linkWikiWords(tokens, linkTo);
  });
}
