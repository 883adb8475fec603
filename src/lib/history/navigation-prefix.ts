import { DestroyRef, inject, InjectionToken, Signal, signal, untracked } from '@angular/core';
import { BehaviorSubject } from 'rxjs';
import { PAGE_CHANGED } from '../actions/internal-actions';
import { parseAddress } from '../address/parse';
import { TraversalStore } from '../store/traversal-store';

/** A path that is put before every URL, such as `/fr`. It may change at run time. */
export const NAVIGATION_PREFIX = /* @__PURE__ */ new InjectionToken<BehaviorSubject<string>>(
  'NAVIGATION_PREFIX',
  { factory: () => new BehaviorSubject('') },
);

/** The navigation prefix in its canonical spelling, which is empty where there is none. */
export const PREFIX = /* @__PURE__ */ new InjectionToken<Signal<string>>('PREFIX', {
  factory: () => {
    const store = inject(TraversalStore);
    const current = signal('');
    const subscription = inject(NAVIGATION_PREFIX).subscribe((written) =>
      untracked(() => {
        const prefix = parseAddress((written ?? '').replace(/^\/*/, '/')).path.replace(/^\/$/, '');
        if (prefix === current()) return;
        current.set(prefix);
        store.dispatch({ type: PAGE_CHANGED, changes: { prefix } });
      }),
    );
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
    return current;
  },
});
