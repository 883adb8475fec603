import { inject } from '@angular/core';
import { parentPath } from '../address/address';
import { parseAddress } from '../address/parse';
import { matches, Pattern } from '../address/pattern';
import { injectClean } from '../loading/clean';
import { Navigations } from '../navigation/navigations';
import { promiseOutcome } from '../store/outcome';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';

/** Gives the function that drops a deleted subtree. A page inside it leaves first, so that no 404 shows. */
export function injectDropDeleted(): (subtree: Pattern) => void {
  const store = inject(TraversalStore);
  const navigations = inject(Navigations);
  const { page } = inject(Regions);
  const clean = injectClean();

  const holdsPage = (subtree: Pattern): boolean =>
    !!store.state.page && subtree.key !== '/' && matches(subtree, store.state.page.path);

  function leave(subtree: Pattern): void {
    const drop = (): void => store.dispatch(clean([subtree]));
    if (!holdsPage(subtree)) return drop();
    const pending = navigations.pending.get(page);
    // That navigation may take the page out of the subtree, or be replaced by another.
    if (pending) return pending.life.add(() => queueMicrotask(() => leave(subtree)));
    const action = page.replacing(parseAddress(parentPath(subtree.key)));
    void promiseOutcome(action).then(drop);
    store.dispatch(action);
  }

  return (subtree) => {
    const isPaused = holdsPage(subtree);
    store.dispatch(clean([subtree], isPaused), isPaused ? () => leave(subtree) : undefined);
  };
}
