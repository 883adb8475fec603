import { computed, Directive, effect, ElementRef, inject, input, untracked } from '@angular/core';
import { BACKEND_BASE_URL, TraverserContentLinks } from 'ngrx-traverser';
import { BrowserHistory, Mounts } from 'ngrx-traverser/extend';
import { injectBasePath } from '../blocks/block-scope';
import { injectReport } from '../report';
import { HtmlParser } from './html-parser';

/** The slash that starts a URL from the root: the attribute's only one, or one in a `srcset`. */
const ROOT_SLASHES = {
  src: /(^\s*)\/(?![/\\])/,
  poster: /(^\s*)\/(?![/\\])/,
  srcset: /(^\s*|,\s+|\d[wx],)\/(?![/\\])/g,
};

/**
 * Fills an element that has `traverseLinks` with a backend's HTML. Unlike `[innerHTML]`, it corrects
 * the URLs first, for crawlers too, and keeps the nodes that a server has rendered.
 */
@Directive({ selector: '[traverserHtml]' })
export class HtmlView {
  readonly traverserHtml = input.required<unknown>();

  readonly #element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly #links = inject(TraverserContentLinks);
  readonly #parser = inject(HtmlParser);
  readonly #mounts = inject(Mounts);
  readonly #report = injectReport();

  constructor() {
    const history = inject(BrowserHistory);
    const basePath = injectBasePath(this.#links.traverseLinksBase);
    const root = computed(() => history.href('/'));
    effect(() => {
      const [html, path] = [this.traverserHtml(), basePath()];
      // The links depend on these too, but not on every edit of the context, which they also read.
      root();
      this.#links.traverseLinksExclude();
      untracked(() => this.#show(html, path));
    });
  }

  #show(html: unknown, path: string): void {
    const content = this.#build(html, path);
    const nodes = Array.from(content?.childNodes ?? []);
    const shown = Array.from(this.#element.childNodes);
    const isSame =
      shown.length === nodes.length && nodes.every((node, at) => node.isEqualNode(shown[at]));
    if (isSame) {
      const twins = anchorsIn(content);
      anchorsIn(this.#element).forEach((anchor, at) => this.#links.ɵadopt(anchor, twins[at]));
      return;
    }
    for (const node of shown) this.#element.removeChild(node);
    for (const node of nodes) this.#element.appendChild(node);
  }

  #build(html: unknown, path: string): DocumentFragment | undefined {
    try {
      const content = this.#parser.parse(html);
      for (const anchor of anchorsIn(content)) this.#links.ɵcorrect(anchor);
      pointAtBackend(content, this.#mounts.provided(path, BACKEND_BASE_URL));
      return content;
    } catch (error) {
      // Angular's sanitiser throws for HTML that changes each time it is parsed.
      this.#report(error);
      return undefined;
    }
  }
}

function anchorsIn(parent: ParentNode | undefined): Element[] {
  return Array.from(parent?.querySelectorAll('a[href], area[href]') ?? []);
}

/** A backend on another origin means its own by `/media/a.png`. */
function pointAtBackend(content: DocumentFragment, baseUrl: string | null): void {
  const origin = /^https?:\/\/[^/]+/i.exec(baseUrl ?? '')?.[0];
  if (!origin) return;
  for (const [name, slash] of Object.entries(ROOT_SLASHES)) {
    for (const element of Array.from(content.querySelectorAll(`[${name}]`))) {
      const written = element.getAttribute(name) as string;
      element.setAttribute(name, written.replace(slash, `$1${origin}/`));
    }
  }
}
