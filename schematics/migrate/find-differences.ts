import { Tree } from '@angular-devkit/schematics';
import { parse } from '../shared/syntax';
import { Finding, Hit } from './differences';
import { hitsInCode } from './in-code';
import { hitsInStyles, hitsInText } from './in-text';

export interface PlacedHit {
  readonly path: string;
  readonly hit: Hit;
}

/** @param known the hits that take more than one file to find */
export function findDifferences(
  tree: Tree,
  paths: readonly string[],
  known: readonly PlacedHit[],
): Finding[] {
  return paths.flatMap((path) => {
    const text = new TextDecoder().decode(tree.read(path) ?? undefined);
    const hits: Hit[] = [
      ...hitsIn(path, text),
      ...known.filter((each) => each.path === path).map(({ hit }) => hit),
    ];
    const lines = text.split('\n');
    return hits.map(([difference, offset]) => {
      const line = text.slice(0, offset).split('\n').length;
      return { difference, path, line, code: lines[line - 1].trim() };
    });
  });
}

function hitsIn(path: string, text: string): Hit[] {
  if (path.endsWith('.html')) return hitsInText(text);
  if (/\.tsx?$|\.[cm]ts$/.test(path))
    return [...hitsInText(text), ...hitsInCode(parse(path, text))];
  return hitsInStyles(text);
}
