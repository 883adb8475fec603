import { Tree } from '@angular-devkit/schematics';
import { hasTopLevelIdentifier, insertImport } from '@schematics/angular/utility/ast-utils';
import { getEOL } from '@schematics/angular/utility/eol';
import { applyChangesToFile, getSourceFile } from '@schematics/angular/utility/standalone/util';
import ts from 'typescript';
import { failure } from './failure';
import { propertyOf } from './syntax';

export interface Edit {
  readonly start: number;
  /** Where the text that it replaces ends; at `start` by default. */
  readonly end?: number;
  readonly text: string;
}

/** Module specifiers, by the name to import from each. */
export type Imports = Readonly<Record<string, string>>;

/** Makes the edits in one file, and imports what they need. */
export function applyEdits(
  tree: Tree,
  path: string,
  edits: readonly Edit[],
  imports: Imports = {},
): void {
  const lineBreak = getEOL(tree.readText(path));
  const recorder = tree.beginUpdate(path);
  for (const { start, end = start, text } of edits) {
    if (end > start) recorder.remove(start, end - start);
    recorder.insertLeft(start, text.replace(/\r?\n/g, lineBreak));
  }
  tree.commitUpdate(recorder);

  for (const [name, from] of Object.entries(imports)) {
    // The devkit may have a TypeScript of its own, whose nodes must not be mixed with ours.
    const file = getSourceFile(tree, path);
    if (hasTopLevelIdentifier(file, name, from)) {
      throw failure(
        923,
        `${path} has another "${name}" already. Rename that one, or choose another name.`,
      );
    }
    applyChangesToFile(tree, path, [insertImport(file, path, name, from)]);
  }
}

/** Adds an item to a list, last or before another, in the layout that the list has. */
export function addItem(list: ts.NodeArray<ts.Node>, text: string, before?: ts.Node): Edit {
  const neighbour = before ?? list.at(-1);
  if (!neighbour) return { start: list.pos, text };
  const lead = neighbour.getFullText().slice(0, neighbour.getLeadingTriviaWidth());
  const gap = /\n[ \t]*$/.exec(lead)?.[0] ?? ' ';
  if (before) return { start: before.getStart(), text: `${text},${gap}` };
  if (!list.hasTrailingComma) return { start: neighbour.end, text: `,${gap}${text}` };

  // A comment at the end of the last line stays with that line's item.
  const comments = ts.getTrailingCommentRanges(neighbour.getSourceFile().text, list.end);
  return { start: (gap !== ' ' && comments?.at(-1)?.end) || list.end, text: `${gap}${text},` };
}

/** Adds an item to a property that holds a list, such as `imports`, be it missing or no literal. */
export function addToProperty(
  object: ts.ObjectLiteralExpression,
  name: string,
  item: string,
): Edit {
  const value = propertyOf(object, name);
  if (!value) return addItem(object.properties, `${name}: [${item}]`);
  if (ts.isArrayLiteralExpression(value)) return addItem(value.elements, item);
  const key = ts.isShorthandPropertyAssignment(value.parent) ? `${name}: ` : '';
  return {
    start: value.getStart(),
    end: value.end,
    text: `${key}[...${value.getText()}, ${item}]`,
  };
}

/** The white space that starts a node's line. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', node.getStart()) + 1))?.[0] ?? '';
}

export function pathOf(node: ts.Node): string {
  return node.getSourceFile().fileName;
}
