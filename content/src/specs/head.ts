/** The page's tags in the document's head, each as `name=value`. */
export function headTags() {
  return Array.from(document.head.querySelectorAll('[data-traverser-head]'), (tag) => {
    const first = (...names: string[]) => names.map((name) => tag.getAttribute(name)).find(Boolean);
    const name = first('hreflang', 'name', 'property', 'rel', 'type');
    return `${name}=${first('content', 'href') ?? tag.textContent}`;
  });
}
