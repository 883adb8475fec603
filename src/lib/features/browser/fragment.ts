import { decode } from '../../address/encoding';
import { findDeep, withAncestors } from '../../dom/shadow-dom';
import { setStyle } from './set-style';

/**
 * The element that a fragment names, found as a browser finds it: as written, then decoded. Unlike
 * a browser it then looks in open shadow trees, since a view may render into one.
 */
export function elementAt(document: Document, fragment: string): HTMLElement | undefined {
  if (!fragment) return undefined;
  const named = (tree: ParentNode, name: string): HTMLElement | undefined =>
    (tree as Document | ShadowRoot).getElementById(name) ??
    Array.from(tree.querySelectorAll('a')).find((anchor) => anchor.getAttribute('name') === name);
  return findDeep(document, (tree) => named(tree, fragment) ?? named(tree, decoded(fragment)));
}

/** Scrolls an element to the top, and leaves its `scroll-margin` plus `offset` pixels above it. */
export function reveal(element: HTMLElement, offset: number, behavior: ScrollBehavior): void {
  for (const part of withAncestors(element)) {
    if (part.matches('details:not([open]) > :not(summary)'))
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
