import { computed, inject, Injectable, InjectionToken, signal } from '@angular/core';
import { PRIMARY_OUTLET, Router, RouterStateSnapshot } from '@angular/router';
import { ɵfailure as failure } from 'ngrx-traverser';
import { fill, Mapping, matchStart, Values } from './paths';
import { addressAt, pathOf, positionOf, takeApart, valuesOf } from './position';
import { isSameMapping, RouteTable } from './route-table';

export const LAZY_MAPPINGS = /* @__PURE__ */ new InjectionToken<readonly Mapping[]>(
  'LAZY_MAPPINGS',
);

/** All that the URL of an address depends on. */
interface Viewpoint {
  readonly mappings: readonly Mapping[];
  readonly active?: Mapping;
  readonly values: Values;
  /** The named outlets that are open, as the URL has them. They stay open, as with `routerLink`. */
  readonly outlets: string;
}

/** Turns addresses into the Router's URLs, and back. */
@Injectable({ providedIn: 'root' })
export class RouteUrls {
  private readonly router = inject(Router);
  private readonly hidden = signal(inject(LAZY_MAPPINGS));
  private lastTable?: RouteTable;

  /** It seldom changes, so that most navigations leave every link's `href` alone. */
  private readonly viewpoint = computed(
    () => {
      this.router.lastSuccessfulNavigation();
      return this.viewpointOf(this.router.routerState.snapshot);
    },
    { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
  );

  get table(): RouteTable {
    const { config } = this.router;
    const hidden = this.hidden();
    if (this.lastTable?.routes !== config || this.lastTable.hidden !== hidden) {
      this.lastTable = new RouteTable(config, hidden);
    }
    return this.lastTable;
  }

  /** Notes a route that the Router has reached, which the configuration may not show. */
  learn(mapping: Mapping): void {
    if (!this.table.has(mapping)) this.hidden.update((known) => [...known, mapping]);
  }

  /** The URL for a link, tracked as a signal. An address that no route covers is left as it is. */
  forLink(address: string): string {
    return this.urlOf(address, this.viewpoint()) ?? address;
  }

  /** The URL to go to from a state of the Router. */
  require(address: string, from: RouterStateSnapshot): string {
    const url = this.urlOf(address, this.viewpointOf(from));
    if (url) return url;
    throw failure(
      551,
      `No traversal route covers "${address}". Add a traversalRoute() whose root contains it; list one below a lazy parent in withRouter({ lazyRoutes }).`,
    );
  }

  /** The address that a URL names, if a traversal route takes it. */
  addressAt(url: string): string | undefined {
    const [names, ending] = takeApart(url);
    const mapping = this.table.mappingAt(names);
    return mapping && addressAt(mapping, names, ending);
  }

  /** Uses the active route if it covers the address, and otherwise the route with the deepest root. */
  private urlOf(address: string, from: Viewpoint): string | undefined {
    const [names, ending] = takeApart(address);
    const rank = (mapping: Mapping): number =>
      mapping === from.active ? Infinity : mapping.root.length;
    for (const { path, root } of [...from.mappings].sort((a, b) => rank(b) - rank(a))) {
      const values = matchStart(root, names);
      // A segment such as `@@edit` names a view, so it must not fill a route parameter.
      if (!values || names.slice(0, root.length).some((name) => name.startsWith('@@'))) continue;
      const start = fill(path, { ...from.values, ...values });
      if (!start) continue;
      const url = pathOf([...start, ...names.slice(root.length)]) + from.outlets + ending;
      return this.router.serializeUrl(this.router.parseUrl(url));
    }
    return undefined;
  }

  private viewpointOf(state: RouterStateSnapshot): Viewpoint {
    const active = positionOf(state)?.mapping;
    const mappings = this.table.mappings;
    const { root } = this.router.parseUrl(state.url);
    const tree = this.router.parseUrl('/');
    tree.root.children = Object.fromEntries(
      Object.entries(root.children).filter(([name]) => name !== PRIMARY_OUTLET),
    );
    return {
      mappings,
      active: mappings.find((mapping) => isSameMapping(mapping, active)),
      values: valuesOf(state),
      outlets: this.router.serializeUrl(tree).slice(1),
    };
  }
}
