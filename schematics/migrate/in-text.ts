import { Difference, differencesIn, Hit } from './differences';

const LINK =
  /(?<![\w.-])(?:traverseTo=(["'])(.*?)\1|\[traverseTo\]=(["'])\s*(["'`])(.*?)\4(\s*\+)?)/gs;

const PATH = String.raw`\b(contextPath|prefixedContextPath|parentPath)\b`;
const OWNER = String.raw`(?:[\w$]|\??\.|\(\)|\([\w$.]+ \| async\))*`;

/** Code that takes the root's path to be empty. */
const EMPTY_ROOT = [
  String.raw`${PATH}\s*[!=]==?\s*(''|"")`,
  String.raw`!${OWNER}${PATH}(?!\??\.)`,
  String.raw`${PATH}\s*(&&|\|\||\?\s)`,
  String.raw`(\bif \(|\bif\(|ngIf="|&& |\|\| |filter\(.*=> )${OWNER}${PATH}\s*[)";]`,
  String.raw`${PATH}\s*(\+\s*['"\x60]|\}\}?)/`,
];

const PATTERNS: readonly (readonly [RegExp, Difference])[] = [
  [/(\.|\[['"])(isPending|_lastUpdate)\b/g, 'state'],
  [/\bpayload(\.target)?\.query[?!]?\.(get|getAll|has|keys|toString)\(/g, 'targetQuery'],
  [new RegExp(EMPTY_ROOT.join('|'), 'g'), 'rootPath'],
  [/<traverser-(outlet|tile)\b|\btraverser-(outlet|tile)\s*[+~]/g, 'insideOutlet'],
];

/** Searches text that may be HTML, or TypeScript with inline templates. */
export function hitsInText(text: string): Hit[] {
  return [
    ...[...text.matchAll(LINK)].flatMap((match) => {
      const address = match[2] ?? match[5] + (match[6] ? '${}' : '');
      return differencesIn(address).map((difference): Hit => [difference, match.index]);
    }),
    ...PATTERNS.flatMap(([pattern, difference]) => hitsOf(text, pattern, difference)),
  ];
}

export function hitsInStyles(text: string): Hit[] {
  return hitsOf(text, /(?<![\w.#-])traverser-(outlet|tile)(?![\w-])/g, 'insideOutlet');
}

function hitsOf(text: string, pattern: RegExp, difference: Difference): Hit[] {
  return [...text.matchAll(pattern)].map(({ index }) => [difference, index]);
}
