import { inject } from '@angular/core';
import { Address, parentPath } from '../address/address';
import { matches } from '../address/pattern';
import { addressOfWrite, hasSameIds, idQuery, Written } from '../address/write-address';
import { Mounts } from '../mounts/mounts';
import { injectClean } from '../loading/clean';
import { Navigations } from '../navigation/navigations';
import { promiseOutcome } from '../store/outcome';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';
import { subtree } from './resources';

/** Gives the function that drops a deleted subtree. A page inside it leaves first, so that no 404 shows. */
export function injectDropDeleted(): (deleted: Written) => void {
  const store = inject(TraversalStore);
  const navigations = inject(Navigations);
  const { page } = inject(Regions);
  const clean = injectClean();
  const mounts = inject(Mounts);

  function holdsPage(deleted: Written): boolean {
    const shown = store.state.page;
    const { path, query, idParams } = deleted;
    if (!shown || (path === '/' && !query)) return false;
    if (addressOfWrite(shown).key === addressOfWrite(deleted).key) return true;
    // To delete `/items?id=3` need not delete `/items`. If it did, the refresh will say so.
    const isWholePath =
      addressOfWrite({ path, query: idQuery(query, idParams) }).key === addressOfWrite(deleted).key;
    if (!isWholePath || !hasSameIds(deleted, shown.key)) return false;
    return matches(subtree(path), shown.path);
  }

  /** The parent on the same branch, or for `/?page_id=7` the root itself. */
  function placeAbove(deleted: Written): Address {
    const { path, query, idParams } = deleted;
    if (query && mounts.pathWithin(path) === '/') return addressOfWrite({ path });
    return addressOfWrite({ path: parentPath(path), query: idQuery(query, idParams) });
  }

  function leave(deleted: Written): void {
    const drop = (): void => store.dispatch(clean([subtree(deleted.path)]));
    if (!holdsPage(deleted)) return drop();
    const pending = navigations.pending.get(page);
    // That navigation may take the page out of the subtree, or be replaced by another.
    if (pending) return pending.life.add(() => queueMicrotask(() => leave(deleted)));
    const action = page.replacing(placeAbove(deleted));
    void promiseOutcome(action).then(drop);
    store.dispatch(action);
  }

  return (deleted) => {
    const isPaused = holdsPage(deleted);
    const action = clean([subtree(deleted.path)], isPaused);
    store.dispatch(action, isPaused ? () => leave(deleted) : undefined);
  };
}
