import { computed, Directive, effect, ElementRef, inject, input } from '@angular/core';
import { isPlainClick, Links, opensHere, PrefetchMode } from './links';

/** Makes an anchor navigate by traversal. It has a real `href`, so the browser's own ways all work. */
@Directive({
  selector: 'a[traverseTo], area[traverseTo]',
  host: { '(click)': 'onClick($event)' },
})
export class TraverserLink {
  /** An address. With null or undefined the anchor is no link. */
  readonly traverseTo = input<string | null | undefined>();
  /** When to load the address ahead of a click. It takes `withPrefetch()`, which sets the default. */
  readonly prefetch = input<PrefetchMode>();

  readonly #links = inject(Links);
  readonly #element = inject<ElementRef<Element>>(ElementRef).nativeElement;

  /** @internal */
  readonly address = computed(() => this.#links.addressOf(this.traverseTo()));

  constructor() {
    // Not a binding, which would bring Angular's sanitizer along for a URL that is checked already.
    effect(() => {
      const href = this.#links.hrefOf(this.address());
      if (href === null) this.#element.removeAttribute('href');
      else this.#element.setAttribute('href', href);
    });
    this.#links.watcher?.watch(this, this.#element);
  }

  protected onClick(event: Event): void {
    const text = this.traverseTo();
    if (text == null || this.address()?.external) return;
    if (isPlainClick(event) && opensHere(this.#element)) this.#links.follow(text, event);
  }
}
