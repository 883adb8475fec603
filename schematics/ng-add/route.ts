import { Rule } from '@angular-devkit/schematics';
import ts from 'typescript';
import { Application } from '../shared/application';
import { addItem, applyEdits, pathOf } from '../shared/edits';
import { failure } from '../shared/failure';
import { addFeature } from '../shared/set-up';
import { Sources } from '../shared/sources';
import { PACKAGE, propertyOf, quote, textOf } from '../shared/syntax';

const ROUTER = `${PACKAGE}/router`;
const ROUTER_SET_UPS = ['provideRouter', 'RouterModule.forRoot'];

export function hasRoutes(sources: Sources): boolean {
  return sources.has(...ROUTER_SET_UPS);
}

/** Hands a path of the Router's over to traversal, so that every route that is there keeps its URLs. */
export function addRoute(application: Application, asked: string | undefined): Rule {
  return (tree, { logger }) => {
    const sources = application.read(tree);
    const routes = sources.arrayOf(sources.calls(...ROUTER_SET_UPS)[0]?.arguments[0]);
    const holderOf = (path: string): ts.Node | undefined =>
      routes?.elements.find((route) => pathsOf(sources, route).includes(path));
    const wildcard = holderOf('**');
    const path = asked?.replace(/^\/+|\/+$/g, '') ?? (wildcard ? 'content' : '**');
    const route = `traversalRoute({ path: ${quote(path)} })`;

    if (!routes) {
      logger.warn(
        `The list of routes was not found. Add ${route} to it, and withRouter() to provideTraverser(). Both are in '${ROUTER}'.`,
      );
      return undefined;
    }
    if (holderOf(path)) {
      throw failure(922, `A route has the path "${path}" already. Choose another with --route.`);
    }
    applyEdits(tree, pathOf(routes), [addItem(routes.elements, route, wildcard)], {
      traversalRoute: ROUTER,
    });
    const where =
      path === '**' ? 'every URL that no other route matches' : `the URLs below /${path}`;
    logger.info(`Pages show in <router-outlet>, for ${where}.`);
    return sources.has('withRouter')
      ? undefined
      : addFeature(application, { code: 'withRouter()', imports: { withRouter: ROUTER } });
  };
}

/** The paths that a route takes, with those of a spread list and of a pathless route's children. */
function pathsOf(sources: Sources, node: ts.Node | undefined): string[] {
  const value = sources.valueOf(node && ts.isSpreadElement(node) ? node.expression : node);
  if (value && ts.isArrayLiteralExpression(value)) {
    return value.elements.flatMap((route) => pathsOf(sources, route));
  }
  if (!value || !ts.isObjectLiteralExpression(value)) return [];
  const path = textOf(sources.valueOf(propertyOf(value, 'path')));
  return path ? [path] : ['', ...pathsOf(sources, propertyOf(value, 'children'))];
}
