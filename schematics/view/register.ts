import { chain, Rule, Tree } from '@angular-devkit/schematics';
import { buildRelativePath } from '@schematics/angular/utility/find-module';
import { posix } from 'node:path';
import ts from 'typescript';
import { Application } from '../shared/application';
import { addItem, applyEdits, pathOf } from '../shared/edits';
import { failure } from '../shared/failure';
import { addFeature, hasTraverser } from '../shared/set-up';
import { Sources } from '../shared/sources';
import { PACKAGE, propertyOf, quote, textOf } from '../shared/syntax';

export interface NewView {
  readonly name: string;
  readonly marker: string;
  readonly className: string;
  /** Its path, without the extension. */
  readonly file: string;
  readonly lazy: boolean;
}

/** Adds a view to the nearest `withViews` list, which it makes where there is none. */
export function register(application: Application, view: NewView): Rule {
  return (tree) => {
    const sources = application.read(tree);
    if (!hasTraverser(sources)) {
      throw failure(
        924,
        `${application.name} does not use ${PACKAGE} yet. Run "ng add ${PACKAGE}" first.`,
      );
    }
    const lists = listsOf(sources);
    if (lists.length) return addTo(tree, sources, lists, view);
    return chain([
      addFeature(application, { code: 'withViews([])', imports: { withViews: PACKAGE } }),
      (changed) => {
        const now = application.read(changed);
        addTo(changed, now, listsOf(now), view);
      },
    ]);
  };
}

function listsOf(sources: Sources): ts.ArrayLiteralExpression[] {
  return sources.calls('withViews').flatMap((call) => sources.arrayOf(call.arguments[0]) ?? []);
}

function addTo(
  tree: Tree,
  sources: Sources,
  lists: ts.ArrayLiteralExpression[],
  view: NewView,
): void {
  const { name, marker, className, file, lazy } = view;
  const rival = lists
    .flatMap(({ elements }) => elements)
    .find((each) => isSame(sources, each, view));
  if (rival) {
    throw failure(
      925,
      `${pathOf(rival)} has a view "${name}" for ${marker} already. Choose another --for or --view-name.`,
    );
  }
  const [list] = lists.toSorted((a, b) => distance(a, file) - distance(b, file));
  const from = buildRelativePath(pathOf(list), file);
  const properties = [
    ...(name === 'view' ? [] : [`name: ${quote(name)}`]),
    `for: ${quote(marker)}`,
    lazy
      ? `loadComponent: () => import(${quote(from)}).then((m) => m.${className})`
      : `component: ${className}`,
  ];
  const edit = addItem(list.elements, `{ ${properties.join(', ')} }`);
  applyEdits(tree, pathOf(list), [edit], lazy ? {} : { [className]: from });
}

/** A view with a `when` is no rival: it leaves room for another. */
function isSame(sources: Sources, element: ts.Expression, { name, marker }: NewView): boolean {
  const definition = sources.valueOf(element);
  if (!definition || !ts.isObjectLiteralExpression(definition) || propertyOf(definition, 'when'))
    return false;
  const written = propertyOf(definition, 'for');
  const markers = sources.arrayOf(written)?.elements ?? [written];
  const text = (node: ts.Node | undefined): string | undefined => textOf(sources.valueOf(node));
  const ownName = propertyOf(definition, 'name');
  return (
    (ownName ? text(ownName) : 'view') === name && markers.some((each) => text(each) === marker)
  );
}

/** A list in a folder above the view is nearer than any in another branch. */
function distance(list: ts.Node, file: string): number {
  const steps = posix.relative(posix.dirname(pathOf(list)), file).split('/');
  return steps.length + 100 * steps.filter((step) => step === '..').length;
}
