/** WordPress writes all other characters as they are, or by number. */
const ENTITIES = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
  ['nbsp', '\u00a0'],
  ['hellip', '…'],
  ['ndash', '–'],
  ['mdash', '—'],
]);

/** The text of a title or an excerpt. It needs no DOM, and the result must never be used as HTML. */
export function plainText(html = ''): string {
  return html
    .replace(/<\/?[a-z!][^<>]*>/gi, '')
    .replace(/&(#x[\da-f]+|#\d+|[a-z]+);/gi, (entity, name: string) => decode(name) ?? entity)
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}

function decode(name: string): string | undefined {
  if (name[0] !== '#') return ENTITIES.get(name);
  const code = Number(`0${name.slice(1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** WordPress stores a title as HTML. */
export function titleHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
