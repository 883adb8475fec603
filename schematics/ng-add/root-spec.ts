import { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { addToProperty, applyEdits } from '../shared/edits';
import { descendants, originOf, PACKAGE, parse } from '../shared/syntax';

/**
 * The root component's spec would fail now that its template has an element that needs a store.
 *
 * @param imported what the spec must import too, because it declares the component
 */
export function mendRootSpec(
  tree: Tree,
  path: string,
  imported?: { readonly name: string; readonly from: string },
): void {
  if (!tree.exists(path)) return;
  const text = tree.readText(path);
  if (imported && !text.includes(imported.name))
    addToTestBed(tree, path, 'imports', imported.name, imported.from);
  if (!text.includes('provideTraverser'))
    addToTestBed(tree, path, 'providers', 'provideTraverserTesting()', `${PACKAGE}/testing`);
}

function addToTestBed(
  tree: Tree,
  path: string,
  property: string,
  item: string,
  from: string,
): void {
  const edits = descendants(parse(path, tree.readText(path)))
    .filter(ts.isCallExpression)
    .filter(({ expression }) => originOf(expression)?.name === 'TestBed.configureTestingModule')
    .flatMap((call) => call.arguments.filter(ts.isObjectLiteralExpression))
    .map((module) => addToProperty(module, property, item));
  if (edits.length) applyEdits(tree, path, edits, { [item.replace('()', '')]: from });
}
