import { computed, effect, inject, untracked } from '@angular/core';
import { Store } from '@ngrx/store';
import { TraverserSelectors } from 'ngrx-traverser';
import { type Wiki, WIKI_PATH } from '../../../model/wiki';
import { Session } from './session';

/** Tells the session whom the server names in the wiki's context. It needs an injection context. */
export function followUser(): void {
  const store = inject(Store);
  const session = inject(Session);
  const wiki = store.selectSignal<Partial<Wiki>>(TraverserSelectors.getObjectByPath(WIKI_PATH));
  const named = computed(() => {
    const { user } = wiki();
    return user && user.name;
  });
  effect(() => {
    const name = named();
    untracked(() => session.learn(name));
  });
}
