/** The pattern of a quoted string in a JSONPath. */
export const STRING = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const STRING_OR_BRACKET = new RegExp(`${STRING}|[[\\]]`, 'g');
const STRING_OR_STRICT_COMPARISON = new RegExp(`${STRING}|([=!]=)=`, 'g');
const SELECTOR = new RegExp(`(?:${STRING}|[^,])+`, 'g');

/** A name needs no quotes unless it looks like a wildcard, a slice, a script or an operator. */
function selector(text: string): string {
  // Traverson does not tell the index 1 from the name "1".
  const [, , index] = /^(['"]?)(0|[1-9]\d*)\1$/.exec(text) ?? [];
  if (index) return `${index},'${index}'`;
  const isName = !/^(\*|-\d+|[-\d\s]*:[-\d\s:]*|)$|^['"]|[()^~]/.test(text);
  return isName ? JSON.stringify(text) : text;
}

function insideBrackets(text: string): string {
  if (text.trimStart().startsWith('?')) {
    return text.replace(STRING_OR_STRICT_COMPARISON, (all, operator?: string) => operator ?? all);
  }
  return text.replace(SELECTOR, (each) => selector(each.trim()));
}

/** Where the bracket that the text starts with is closed. */
function closingBracket(text: string): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACKET)) {
    if (token === '[') depth++;
    if (token === ']' && --depth === 0) return index;
  }
  return undefined;
}

/**
 * Rewrites the JSONPath dialect of Traverson as RFC 9535: names without quotes, any name or index
 * after a dot, and `===` in filters. What it cannot read stays, for the parser to refuse.
 */
export function toStandardPath(path: string): string {
  let standard = '$';
  let rest = path.slice(1);
  while (rest) {
    const [start, dots, name] = /^(\.{0,2})([^.[\]]*)/.exec(rest) ?? ['', '', ''];
    const descent = dots === '..' ? dots : '';
    const after = rest.slice(start.length);
    const end = after.startsWith('[') ? closingBracket(after) : undefined;
    if (dots && name) {
      standard += `${descent}[${selector(name)}]`;
      rest = after;
    } else if (!name && end) {
      standard += `${descent}[${insideBrackets(after.slice(1, end))}]`;
      rest = after.slice(end + 1);
    } else {
      return path;
    }
  }
  return standard;
}
