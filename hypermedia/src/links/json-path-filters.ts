// jsonpath-rfc9535 1.3 misreads two kinds of filter. Both have an equal spelling that it reads well.
import { STRING } from './loose-json-path';

const COMPARISON = '(?:[=!]=|[<>]=?)';
const SINGULAR_QUERY = String.raw`[@$](?:\.[\w\u0080-\uffff]+|\[(?:-?\d+|${STRING})\])+`;
const COMPARED_QUERY = new RegExp(
  String.raw`${STRING}|(${COMPARISON}\s*)(${SINGULAR_QUERY})|(${SINGULAR_QUERY})(?=\s*${COMPARISON})`,
  'g',
);
const PUNCTUATION = new RegExp(String.raw`${STRING}|&&|\|\||[()[\],]`, 'g');

/** It finds nothing for `@.a[0] == 1`, so that becomes `value(@.a[0]) == 1`. */
function compareByValue(path: string): string {
  return path.replace(COMPARED_QUERY, (all, operator = '', right?: string, left?: string) => {
    const query = right ?? left;
    return query ? `${operator}value(${query})` : all;
  });
}

/** It lets `a && b && c` pass where `c` is false, so that becomes `a && (b && (c))`. */
function nestConjunctions(path: string): string {
  const outer: number[] = [];
  let open = 0;
  return path.replace(PUNCTUATION, (token) => {
    if (/^['"]/.test(token)) return token;
    if (token === '&&') {
      open++;
      return '&&(';
    }
    if (token === '(' || token === '[') {
      outer.push(open);
      open = 0;
      return token;
    }
    const closing = ')'.repeat(open);
    open = token === ')' || token === ']' ? (outer.pop() ?? 0) : 0;
    return closing + token;
  });
}

export function respellFilters(path: string): string {
  return nestConjunctions(compareByValue(path));
}
