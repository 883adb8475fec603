import {
  ActivatedRouteSnapshot,
  DefaultUrlSerializer,
  PRIMARY_OUTLET,
  Route,
  RouterStateSnapshot,
  UrlTree,
} from '@angular/router';
import { ɵfailure as failure } from 'ngrx-traverser';
import { formatAddress, joinPaths, parseAddress, splitAddress } from 'ngrx-traverser/extend';
import { mappingIn } from './matcher';
import {
  decodeName,
  encodeName,
  escapeStrayPercents,
  fill,
  Mapping,
  matchStart,
  namesIn,
  Values,
} from './paths';

/** The traversal route that is active in a state of the Router, and the address that it names. */
export interface Position {
  readonly route: Route;
  /** With its path from the application's root. */
  readonly mapping: Mapping;
  readonly address: string;
}

/** Undefined where the state has no traversal route. */
export function positionOf(state: RouterStateSnapshot): Position | undefined {
  const path: string[] = [];
  const names: string[] = [];
  for (const { routeConfig: route, url, queryParams, fragment } of primaryRoutes(state)) {
    const own = mappingIn(route);
    const consumed = url.map((segment) => segment.path);
    names.push(...consumed);
    path.push(...(own?.path ?? (route?.path ? namesIn(route.path) : consumed)));
    if (!own || !route) continue;

    const mapping = { path, root: own.root };
    const ending = endingOf(new UrlTree(undefined, queryParams, fragment));
    return { route, mapping, address: addressAt(mapping, names, ending) };
  }
  return undefined;
}

/** The parameters of all the routes on show. */
export function valuesOf(state: RouterStateSnapshot): Values {
  return Object.assign({}, ...primaryRoutes(state).map(({ params }) => params));
}

/**
 * The address that a URL names under a traversal route.
 *
 * @param ending the query and the fragment, with their `?` and `#`
 */
export function addressAt({ path, root }: Mapping, names: string[], ending: string): string {
  const start = fill(root, matchStart(path, names) ?? {});
  if (!start) {
    throw failure(
      554,
      `The root "/${root.join('/')}" has a parameter that the path "${path.join('/')}" lacks. Use the same names in both.`,
    );
  }
  // The rest is resolved alone, so that no `..` in it climbs above the root.
  const rest = parseAddress(pathOf(names.slice(path.length)));
  const address = parseAddress(joinPaths(pathOf(start), formatAddress(rest)) + ending);
  // A bad address stays as it is, for the navigation to report.
  if (rest.error ?? address.error) return pathOf([...start, ...names.slice(path.length)]) + ending;
  return formatAddress(address);
}

/** Whether two addresses differ only in how the Router encodes them, as `?a+b` and `?a%20b=` do. */
export function isSameToRouter(a: string, b: string): boolean {
  return a === b || respelled(a) === respelled(b);
}

export function pathOf(names: readonly string[]): string {
  return `/${names.map(encodeName).join('/')}`;
}

/** The decoded names in an address or a URL, and what follows them in a form the Router can parse. */
export function takeApart(text: string): [names: string[], ending: string] {
  const [path] = splitAddress(text);
  return [namesIn(path).map(decodeName), escapeStrayPercents(text.slice(path.length))];
}

function respelled(address: string): string {
  const [names, ending] = takeApart(address);
  return pathOf(names) + endingOf(new DefaultUrlSerializer().parse(ending));
}

function endingOf(tree: UrlTree): string {
  return new DefaultUrlSerializer().serialize(tree).slice(1).replace(/#$/, '');
}

function primaryRoutes(state: RouterStateSnapshot): ActivatedRouteSnapshot[] {
  const below = (route?: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] =>
    route ? [route, ...below(route.children.find(({ outlet }) => outlet === PRIMARY_OUTLET))] : [];
  return below(state.root);
}
