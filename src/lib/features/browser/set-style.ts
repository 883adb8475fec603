/** Sets a style on an element of the application, and gives the function that undoes it. */
export function setStyle(element: HTMLElement, name: string, value: string): () => void {
  const before = element.style.getPropertyValue(name);
  element.style.setProperty(name, value);
  return () => {
    element.style.setProperty(name, before);
    if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}
