import { inject, Injectable, InjectionToken } from '@angular/core';
import { createEffect } from '@ngrx/effects';
import { tap } from 'rxjs';
import { LoadResource } from '../actions/cache-actions';
import { STORED } from '../actions/internal-actions';
import { Traverse } from '../actions/navigation-actions';
import { Types } from '../actions/types';
import { formatAddress } from '../address/address';
import { redirected } from '../address/redirect';
import { BrowserHistory } from '../history/browser-history';
import { redirectOf } from '../loading/traverser-cache';
import { TraversalStore } from '../store/traversal-store';
import { CacheWrites } from './cache-writes';
import { Navigations } from '../navigation/navigations';
import { onAction } from './on-action';

export const TRAVERSE_AS_LOAD = /* @__PURE__ */ new InjectionToken<boolean>('TRAVERSE_AS_LOAD');

@Injectable({ providedIn: 'root' })
export class NavigationEffects {
  private readonly store = inject(TraversalStore);
  private readonly history = inject(BrowserHistory);
  private readonly navigations = inject(Navigations);
  private readonly writes = inject(CacheWrites);
  private readonly traverseAsLoad = inject(TRAVERSE_AS_LOAD, { optional: true });

  readonly navigate = createEffect(
    () => {
      return onAction([Types.Traverse, Types.TraverseAndNavigate], (action) => {
        const options = action.type === Types.Traverse ? action.options : {};
        // Links and the facade always give options, and so navigate either way.
        if (!options && this.traverseAsLoad) this.store.dispatch(new LoadResource(action.payload));
        else this.navigations.start(action, action.payload, options ?? {});
      });
    },
    { dispatch: false },
  );

  readonly followHistory = createEffect(
    () => {
      return this.history.moves.pipe(
        tap(() =>
          this.store.dispatch(
            new Traverse(this.history.read(), { replace: true, trigger: 'history' }),
          ),
        ),
      );
    },
    { dispatch: false },
  );

  readonly showGivenTarget = createEffect(
    () => {
      return onAction([Types.ResolveContext], (action) => {
        if (this.navigations.notices.has(action)) return;
        const { context, contextPath } = action.payload;
        const path = action.payload.path || contextPath;
        // The target from before the first page names no resource.
        if (!path) return;
        this.writes.put([{ path, object: context }]);
        this.navigations.start(action, path, { navigate: false }, true);
      });
    },
    { dispatch: false },
  );

  /** A refresh in the background may find that the page has moved. */
  readonly followMovedPage = createEffect(
    () => {
      return onAction([STORED], ({ resources }) => {
        const { page, navigation, location } = this.store.state;
        const moved =
          page && !navigation && redirectOf(resources.find(({ key }) => key === page.key));
        if (!moved) return;
        const options = { replace: true, navigate: location === formatAddress(page) };
        this.store.dispatch(new Traverse(formatAddress(redirected(page, moved)), options));
      });
    },
    { dispatch: false },
  );
}
