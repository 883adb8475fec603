import { computed, Directive, DOCUMENT, ElementRef, inject, input } from '@angular/core';
import { elementsBelow } from '../dom/shadow-dom';
import { isPlainClick, Links, PrefetchMode } from './links';

const CONTROL_ROLES =
  'button checkbox combobox link listbox menuitem menuitemcheckbox menuitemradio option radio ' +
  'searchbox slider spinbutton switch tab textbox treeitem';

/** What has a use of its own for a click. */
const CONTROLS =
  'a[*|href], area[href], button, input, select, textarea, summary, audio[controls], video[controls], ' +
  '[contenteditable]:not([contenteditable="false"]), [tabindex]:not([tabindex^="-"])';

/** Makes any element but an anchor navigate by traversal, by click and by keyboard. */
@Directive({
  selector: '[traverseTo]:not(a):not(area)',
  host: { '(click)': 'onClick($event)', '(keydown)': 'onKey($event)' },
})
export class TraverserButton {
  /** An address. With null or undefined the element does nothing. */
  readonly traverseTo = input<string | null | undefined>();
  /** When to load the address ahead of a click. It takes `withPrefetch()`, which sets the default. */
  readonly prefetch = input<PrefetchMode>();

  private readonly links = inject(Links);
  private readonly document = inject(DOCUMENT);
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  /** The browser itself gives these the focus, and turns their keys into clicks. */
  private readonly isNative = /^(button|input|summary)$/i.test(this.element.tagName);

  /** @internal */
  readonly address = computed(() => this.links.addressOf(this.traverseTo()));

  constructor() {
    this.links.watcher?.watch(this, this.element);
    if (this.isNative) return;
    // Set once, so that an attribute or a binding in the template wins.
    for (const [name, value] of Object.entries({ role: 'link', tabindex: '0' })) {
      if (!this.element.hasAttribute(name)) this.element.setAttribute(name, value);
    }
  }

  protected onClick(event: Event): void {
    const isTaken = (inner: Element): boolean => isControl(inner) && !isFaceOf(this.element, inner);
    if (!elementsBelow(this.element, event).some(isTaken)) this.activate(event);
  }

  protected onKey(event: KeyboardEvent): void {
    if (this.isNative || event.composedPath()[0] !== this.element) return;
    const isButton = this.element.getAttribute('role') === 'button';
    if (event.key === 'Enter' || (isButton && event.key === ' ')) this.activate(event);
  }

  protected activate(event: Event): void {
    const text = this.traverseTo();
    const address = this.address();
    if (text == null || !isPlainClick(event)) return;
    if (!address?.external) return this.links.follow(text, event);

    const href = this.links.hrefOf(address);
    if (href) this.document.defaultView?.open(href, '_self');
  }
}

function isControl(element: Element): boolean {
  return (
    element.matches(CONTROLS) ||
    !!(element as HTMLLabelElement).control ||
    CONTROL_ROLES.split(' ').includes(element.getAttribute('role') ?? '')
  );
}

/** A component such as `<ui-button traverseTo="…">` renders one button, which stands for the whole. */
function isFaceOf(host: Element, control: Element): boolean {
  const parts = Array.from((host.shadowRoot ?? host).children).filter(
    (part) => !part.matches('style, link'),
  );
  const isOnlyPart = parts.length === 1 && parts[0] === control;
  return isOnlyPart && host.localName.includes('-') && control.matches('button, [role="button"]');
}
