import { decode } from '../../address/encoding';
import { setStyle } from './set-style';

/** The element that a fragment names, found as a browser finds it: as written, then decoded. */
export function elementAt(document: Document, fragment: string): HTMLElement | undefined {
  for (const name of fragment ? [fragment, decoded(fragment)] : []) {
    const element =
      document.getElementById(name) ??
      Array.from(document.getElementsByName(name)).find(({ localName }) => localName === 'a');
    if (element) return element;
  }
  return undefined;
}

/** Scrolls an element to the top, and leaves its `scroll-margin` plus `offset` pixels above it. */
export function reveal(element: HTMLElement, offset: number, behavior: ScrollBehavior): void {
  const closed = 'details:not([open]) > :not(summary)';
  for (let part = element.closest(closed); part; part = element.closest(closed)) {
    part.parentElement?.setAttribute('open', '');
  }
  // The offset is applied as a margin, which also works at the end of the page and in a nested
  // scroller.
  const margin = element.ownerDocument.defaultView?.getComputedStyle(element).scrollMarginTop;
  const undo = setStyle(element, 'scroll-margin-top', `calc(${margin} + ${offset}px)`);
  element.scrollIntoView({ behavior });
  undo();
}

function decoded(fragment: string): string {
  try {
    return decode(fragment);
  } catch {
    return fragment;
  }
}
