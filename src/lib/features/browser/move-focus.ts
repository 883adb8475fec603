import { focusedElement, withAncestors } from '../../dom/shadow-dom';
import { setStyle } from './set-style';

/**
 * Focuses an element without scrolling. An element that is not focusable gets `tabindex="-1"` and
 * no outline, until it loses the focus.
 *
 * @returns a function that removes that attribute and style early
 */
export function moveFocus(element: HTMLElement): (() => void) | undefined {
  const hasFocus = (): boolean =>
    (element.getRootNode() as Document | ShadowRoot).activeElement === element;
  const takesFocus = (): boolean => {
    element.focus({ preventScroll: true });
    return hasFocus();
  };
  if (takesFocus() || element.hasAttribute('tabindex')) return undefined;

  element.tabIndex = -1;
  const undoStyle = setStyle(element, 'outline-style', 'none');
  const listening = new AbortController();
  const undo = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    element.removeAttribute('tabindex');
    undoStyle();
  };
  // `blur` also fires when the user switches windows. The element must then stay focusable.
  const onBlur = (): unknown => hasFocus() || undo();
  element.addEventListener('blur', onBlur, { signal: listening.signal });
  if (takesFocus()) return undo;

  undo();
  // With `display: contents` an element has no box, but its children have.
  const child = (element.shadowRoot ?? element).querySelector<HTMLElement>(':not(style, link)');
  return child ? moveFocus(child) : undefined;
}

/** Whether the focus is on an element or inside it, shadow trees included. */
export function holdsFocus(element: Element): boolean {
  return withAncestors(focusedElement(element.ownerDocument)).includes(element);
}
