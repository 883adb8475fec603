import { inject, Injectable } from '@angular/core';
import { CLEANED } from '../actions/internal-actions';
import { Traverse } from '../actions/navigation-actions';
import { formatAddress, parentPath } from '../address/address';
import { matches, Pattern } from '../address/pattern';
import { CacheWrites } from '../effects/cache-writes';
import { Outcomes } from '../store/outcome';
import { Loader } from '../loading/loader';
import { TraversalStore } from '../store/traversal-store';

/** Drops a deleted subtree. A page inside it leaves first, so that no 404 flashes by. */
@Injectable({ providedIn: 'root' })
export class DeletedPages {
  private readonly store = inject(TraversalStore);
  private readonly loader = inject(Loader);
  private readonly cache = inject(CacheWrites);
  private readonly outcomes = inject(Outcomes);
  /** Subtrees that wait for a navigation to end, since it may take the page out of them. */
  private readonly waiting: Pattern[] = [];

  constructor() {
    this.store.listen(() => {
      if (this.store.state.navigation) return;
      for (const subtree of this.waiting.splice(0)) this.leave(subtree);
    });
  }

  drop(subtree: Pattern): void {
    const patterns = [subtree];
    if (!this.holdsPage(subtree)) return this.cache.cleanMatches(patterns);
    const keep = this.loader.readAddresses(patterns).map(({ key }) => key);
    this.loader.distrust(patterns);
    this.store.dispatch({ type: CLEANED, patterns, keep });
    this.leave(subtree);
  }

  private leave(subtree: Pattern): void {
    // In the store's queue, behind any navigation that has been asked for already.
    this.store.dispatch([], () => {
      const { page, location, navigation } = this.store.state;
      const clean = (): void => this.cache.cleanMatches([subtree]);
      if (!page || !this.holdsPage(subtree)) return clean();
      if (navigation) return void this.waiting.push(subtree);
      const navigate = location === formatAddress(page);
      const action = new Traverse(parentPath(subtree.key), { replace: true, navigate });
      void this.outcomes.promise(action).then(clean);
      this.store.dispatch(action);
    });
  }

  private holdsPage(subtree: Pattern): boolean {
    const { page } = this.store.state;
    return !!page && subtree.key !== '/' && matches(subtree, page.path);
  }
}
