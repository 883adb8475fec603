// highlight.js is large: only lazy views import this file.
import hljs from 'highlight.js/lib/common';
import { hasTooManyElements, MAX_LENGTH } from './html-limits';

/**
 * highlight.js takes time that grows with the square of a line, of a word, and of a stretch without
 * punctuation. The weights are measured so that the budget is about a third of a second.
 */
const COSTS = [
  { run: /.+/g, weight: 1 },
  { run: /\w+/g, weight: 8 },
  { run: /[\w\s]+/g, weight: 1 },
];
const BUDGET = 30_000_000;

export function isSlowToColour(code: string): boolean {
  if (code.length > MAX_LENGTH) return true;
  let cost = 0;
  for (const { run, weight } of COSTS) {
    for (const { length } of code.match(run) ?? []) cost += weight * length ** 2;
  }
  return cost > BUDGET;
}

/** Code as HTML with `hljs-*` classes; nothing where the language is unknown or the code too large. */
export function highlight(code: string, language: string): string | undefined {
  if (!hljs.getLanguage(language) || isSlowToColour(code)) return undefined;
  const { value } = hljs.highlight(code, { language, ignoreIllegals: true });
  return hasTooManyElements(value) ? undefined : value;
}
