import { computed, inject, Signal } from '@angular/core';
import { DEFAULT_VIEW, formatPath } from '../address/address';
import { canonicalSegment } from '../address/encoding';
import { shareEqualParts } from '../reducers/json';
import { withoutEmpty } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { ViewLookup } from '../views/view-lookup';
import { ViewRegistry } from '../views/view-registry';
import { injectSnapshot } from './inject-target';

/** A view that the user may open on the context on show. */
export interface OfferedView {
  readonly name: string;
  /** Absolute, for `traverseTo`. It keeps the query. */
  readonly address: string;
  /** Whether it is the view that the target names. */
  readonly isActive: boolean;
}

/**
 * The views that the page's context, or inside a tile the tile's, offers to this user, in the order
 * of registration. It follows predicates and permissions, and loads no chunk.
 *
 * @example
 * tabs = injectViews(); // <a [traverseTo]="tab.address">{{ tab.name }}</a>
 */
export function injectViews(): Signal<readonly OfferedView[]> {
  const snapshot = injectSnapshot(injectViews);
  const store = inject(TraversalStore);
  const registry = inject(ViewRegistry);
  const views = inject(ViewLookup);

  const offered = (): OfferedView[] => {
    const { address: shown, target } = snapshot();
    if (!shown?.key) return [];
    const context = withoutEmpty(target.context);
    const names = new Set(registry.all('view').map(({ name }) => name));
    return [...names].flatMap((name) => {
      const address = { ...shown, viewPath: viewPathOf(name) };
      const { candidate } = views.choose({ address, context, prefix: store.state.prefix });
      return candidate?.view.kind === 'view' && candidate.name === name
        ? [{ name, address: formatPath(address), isActive: name === target.view }]
        : [];
    });
  };
  return computed(offered, { equal: (a, b) => shareEqualParts(a, b) === a });
}

function viewPathOf(name: string): string {
  const segments = name === DEFAULT_VIEW ? [] : name.split('/');
  return segments.map((segment) => canonicalSegment(encodeURIComponent(segment))).join('/');
}
