/**
 * The text is set after a delay. Screen readers miss it during a focus change, or if it is the same
 * as before.
 */
const PAUSE = 100;

/** An element that nobody sees, and whose text screen readers read out. */
export class LiveRegion {
  private readonly element: HTMLElement;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(document: Document) {
    this.element = document.createElement('traverser-announcer');
    this.element.setAttribute('aria-live', 'polite');
    this.element.setAttribute('aria-atomic', 'true');
    this.element.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
    document.body.append(this.element);
  }

  say(text: () => string): void {
    this.clear();
    this.timer = setTimeout(() => (this.element.textContent = text()), PAUSE);
  }

  clear(): void {
    clearTimeout(this.timer);
    this.element.textContent = '';
  }

  remove(): void {
    clearTimeout(this.timer);
    this.element.remove();
  }
}
