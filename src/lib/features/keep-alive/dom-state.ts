import { findDeep, focusedElement } from '../../dom/shadow-dom';
import { holdsFocus } from '../browser/move-focus';

/**
 * Notes what a browser forgets of elements that leave the document: their scroll positions, and the
 * focus. It gives the function that puts those back.
 */
export function saveDomState(host: Element): () => void {
  const focused = holdsFocus(host) && (focusedElement(host.ownerDocument) as HTMLElement);
  const elements = [host];
  findDeep(host, (tree) => void tree.querySelectorAll('*').forEach((each) => elements.push(each)));
  const positions = elements
    .filter(({ scrollLeft, scrollTop }) => scrollLeft || scrollTop)
    .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }));
  return () => {
    for (const { element, left, top } of positions)
      element.scrollTo({ left, top, behavior: 'instant' });
    if (focused) focused.focus({ preventScroll: true });
  };
}
