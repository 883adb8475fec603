// Sanitising and inserting HTML takes time for each element, and a server does nothing else
// meanwhile. Past these limits a text is shown plainly, which keeps a page to about a second at worst.

/** The longest text to render as Markdown or to colour, in characters. */
export const MAX_LENGTH = 100_000;
/** The most elements that the result may have. */
export const MAX_ELEMENTS = 3_000;

/** For generated HTML, in which every `<` of the text is escaped. */
export function hasTooManyElements(html: string): boolean {
  return (html.match(/<\w/g)?.length ?? 0) > MAX_ELEMENTS;
}
