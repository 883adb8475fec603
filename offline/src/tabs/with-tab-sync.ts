import {
  EnvironmentInjector,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
} from '@angular/core';
import {
  TraverserFeature,
  ɵBrowserTab as BrowserTab,
  ɵCacheAccess as CacheAccess,
  ɵWriteAccess as WriteAccess,
} from 'ngrx-traverser';
import { feature, parseAddress } from 'ngrx-traverser/extend';
import { Owner } from '../browser/owner';
import { Tabs } from '../browser/tabs';

/** How a tab learns who its user now is. */
export interface TabSyncOptions {
  /**
   * Runs in an injection context when the user has changed in another tab. Read the session again
   * here, so that `withUser` gives the new user in this tab too.
   */
  readonly onUserChange?: () => unknown;
}

/**
 * Takes each accepted write, clean, reset and change of user to the application's other tabs.
 *
 * @example
 * withTabSync({ onUserChange: () => inject(Session).reload() })
 */
export function withTabSync({ onUserChange }: TabSyncOptions = {}): TraverserFeature {
  return feature(
    provideEnvironmentInitializer(() => {
      if (!inject(BrowserTab).window) return;
      syncChanges();
      syncUser(onUserChange);
    }),
  );
}

function syncChanges(): void {
  const [tabs, cache, writes, owner] = [
    inject(Tabs),
    inject(CacheAccess),
    inject(WriteAccess),
    inject(Owner),
  ];
  cache.askedCleans.subscribe((patterns) => tabs.post({ type: 'clean', patterns }));
  writes.accepted.subscribe((accepted) =>
    tabs.post({ type: 'write', owner: owner.last, ...accepted }),
  );
  tabs.messages.subscribe((message) => {
    if (message.type === 'clean') cache.clean(message.patterns);
    // What one user has typed is not for another's tab.
    if (message.type !== 'write' || message.owner !== owner.current()) return;
    const { write, to, refresh } = message;
    // The outbox ends a write that this tab shows as pending.
    if (write.storedAs && writes.isListed(write.storedAs)) return;
    // Without the answer's context and ETag, which may be older than this tab's: readers load it again.
    writes.adopt(write, refresh).accept({ address: to ? parseAddress(to) : undefined }, true);
  });
}

function syncUser(onUserChange: TabSyncOptions['onUserChange']): void {
  const [tabs, cache, owner] = [inject(Tabs), inject(CacheAccess), inject(Owner)];
  const injector = inject(EnvironmentInjector);
  /** The user that the tabs have last agreed on. A change to that one is no news. */
  let agreed: string | undefined;

  owner.changes.subscribe(({ owner: next, before }) => {
    if (before === undefined || before === next) return;
    if (next !== agreed) tabs.post({ type: 'user', owner: next });
    agreed = next;
  });
  cache.askedResets.subscribe(() => tabs.post({ type: 'reset' }));

  tabs.messages.subscribe((message) => {
    if (message.type === 'reset') cache.reset();
    if (message.type !== 'user') return;
    agreed = message.owner;
    const before = owner.last;
    if (owner.current() === agreed) return;
    try {
      if (onUserChange) runInInjectionContext(injector, onUserChange);
    } finally {
      // Until `withUser` follows, the last user's data must not stay on show.
      if (owner.current() === before || owner.current() === undefined) cache.reset();
    }
  });
}
