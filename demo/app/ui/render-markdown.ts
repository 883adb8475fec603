import { SecurityContext } from '@angular/core';
import type { DomSanitizer, SafeHtml } from '@angular/platform-browser';
import MarkdownIt, { type Token } from 'markdown-it';
import { highlight, isSlowToColour } from './highlight';
import { hasTooManyElements, MAX_ELEMENTS, MAX_LENGTH } from './html-limits';

/** Turns a link's or an image's URL, as its author wrote it, into the one to use. */
export type RewriteUrl = (url: string, use: 'link' | 'image') => string;

/** Replaces the tokens of a paragraph, a heading or a cell. The result is sanitised like the rest. */
export type RewriteInline = (tokens: readonly Token[]) => Token[];

// With `html` off, tags in the text stay text. Angular's sanitiser is the second line of defence.
const parser = new MarkdownIt({
  html: false,
  highlight: (code, language) => highlight(code, language) ?? '',
});

/** Renders Markdown as sanitised HTML, in the browser or on a server. Undefined if it is too large. */
export function renderMarkdown(
  text: string,
  rewriteUrl: RewriteUrl,
  sanitizer: DomSanitizer,
  rewriteInline?: RewriteInline,
): SafeHtml | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const blocks = parser.parse(text, {});
  if (isTooLarge(blocks)) return undefined;
  for (const block of blocks) {
    alignByAttribute(block);
    for (const token of block.children ?? []) {
      const href = token.attrGet('href');
      const src = token.attrGet('src');
      if (href !== null) token.attrSet('href', rewriteUrl(String(href), 'link'));
      if (src !== null) token.attrSet('src', rewriteUrl(String(src), 'image'));
    }
    if (rewriteInline && block.children) block.children = rewriteInline(block.children);
  }
  const html = renderBlocks(blocks);
  if (hasTooManyElements(html)) return undefined;
  const clean = sanitizer.sanitize(SecurityContext.HTML, html) ?? '';

  // The sanitiser removes every `id`, so headings get theirs afterwards. An id holds no markup.
  const ids = headingIds(blocks);
  return sanitizer.bypassSecurityTrustHtml(
    clean.replace(/<(h[1-6])>/g, (_, tag: string) => `<${tag} id="${ids.shift()}">`),
  );
}

/** Code is coloured only if all the blocks together are within the limits. */
function renderBlocks(blocks: Token[]): string {
  const code = blocks.filter(({ type }) => type === 'fence').map(({ content }) => content);
  if (!isSlowToColour(code.join('```\n'))) {
    const coloured = parser.renderer.render(blocks, parser.options, {});
    if (!hasTooManyElements(coloured)) return coloured;
  }
  return parser.renderer.render(blocks, { ...parser.options, highlight: null }, {});
}

/** Checked before rendering, as each use of a reference link repeats a URL of any length. */
function isTooLarge(blocks: readonly Token[]): boolean {
  const tokens = blocks.flatMap((block) => block.children ?? block);
  const attributes = tokens.flatMap(({ attrs }) => attrs ?? []);
  return (
    tokens.filter(({ nesting }) => nesting > 0).length > MAX_ELEMENTS ||
    attributes.reduce((sum, [, value]) => sum + String(value).length, 0) > 3 * MAX_LENGTH
  );
}

/** One id for each heading, spelled as on GitHub: letters, digits, `_` and `-` alone. */
function headingIds(blocks: readonly Token[]): string[] {
  const ids = new Set<string>();
  const lastNumbers = new Map<string, number>();
  for (const { children } of blocks.filter((_, at) => blocks[at - 1]?.type === 'heading_open')) {
    const slug = (children ?? [])
      .map(({ content }) => content.toLowerCase())
      .join('')
      .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let id = slug;
    let number = lastNumbers.get(slug) ?? 0;
    while (ids.has(id)) id = `${slug}-${++number}`;
    lastNumbers.set(slug, number);
    ids.add(id);
  }
  return [...ids];
}

/** The sanitiser removes the `style` that aligns a table's cell, but keeps `align`. */
function alignByAttribute(cell: Token): void {
  const side = /^text-align:(\w+)/.exec(String(cell.attrGet('style')))?.[1];
  if (side) cell.attrs = [['align', side]];
}
