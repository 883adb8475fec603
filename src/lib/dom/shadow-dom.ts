import { Observable } from 'rxjs';

/** The elements that an event has passed on its way up to `end`, innermost first, without `end`. */
export function elementsBelow(end: Element, event: Event): Element[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(end)).filter((node): node is Element => 'matches' in node);
}

/** Searches a tree, and then the open shadow trees in it. */
export function findDeep<T>(
  root: ParentNode,
  find: (root: ParentNode) => T | null | undefined,
): T | undefined {
  const found = find(root);
  if (found) return found;
  for (const element of [root as Element, ...Array.from(root.querySelectorAll('*'))]) {
    const inner = element.shadowRoot && findDeep(element.shadowRoot, find);
    if (inner) return inner;
  }
  return undefined;
}

/** `querySelector` that looks into open shadow trees too. */
export function queryDeep(root: ParentNode, selector: string): Element | undefined {
  return findDeep(root, (tree) => tree.querySelector(selector));
}

/** An element and those that it is rendered in, through slots and shadow hosts. */
export function withAncestors(element: Element | null | undefined): Element[] {
  if (!element) return [];
  const parent = element.assignedSlot ?? element.parentElement;
  return [element, ...withAncestors(parent ?? (element.parentNode as ShadowRoot | null)?.host)];
}

/** The element with the focus, where `document.activeElement` gives only its shadow host. */
export function focusedElement(root: DocumentOrShadowRoot): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedElement(activeElement.shadowRoot)) ?? activeElement;
}

/**
 * The `pointerover` or `focusin` events in a tree. A move within a shadow tree is not seen outside
 * it, so this listens to each one that is entered. An event may therefore be emitted twice.
 */
export function entriesInto(root: EventTarget, type: 'pointerover' | 'focusin'): Observable<Event> {
  return new Observable((subscriber) => {
    const options = { capture: true, passive: true };
    const listener = (event: Event): void => {
      // A list of the shadow roots would keep them alive, so each drops its own listener.
      if (subscriber.closed)
        return event.currentTarget?.removeEventListener(type, listener, options);
      const path = event.composedPath();
      for (const node of path.slice(0, path.indexOf(root))) {
        if (node instanceof ShadowRoot) node.addEventListener(type, listener, options);
      }
      subscriber.next(event);
    };
    root.addEventListener(type, listener, options);
    return () => root.removeEventListener(type, listener, options);
  });
}
