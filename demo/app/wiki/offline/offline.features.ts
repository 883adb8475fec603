import { inject, isDevMode, provideAppInitializer } from '@angular/core';
import { provideServiceWorker } from '@angular/service-worker';
import { Store } from '@ngrx/store';
import { TraverserSelectors, withUser } from 'ngrx-traverser';
import { withOfflineWrites, withPersistence, withTabSync } from 'ngrx-traverser/offline';
import { filter, take } from 'rxjs';
import { isWikiPath } from '../../../model/wiki';
import { followUser } from '../account/follow-user';
import { Session } from '../account/session';

/** The traverser keeps the wiki's contexts and writes, under their user. */
export const offlineFeatures = [
  withUser(() => inject(Session).user()),
  withPersistence({ when: isWikiPath }),
  withOfflineWrites({ when: isWikiPath }),
  withTabSync({ onUserChange: () => inject(Session).reload() }),
];

/** The service worker keeps the application's own files: see `demo/ngsw-config.json`. */
export const offlineProviders = [
  provideAppInitializer(followUser),
  provideServiceWorker('ngsw-worker.js', {
    enabled: !isDevMode(),
    // It downloads every chunk, which is of use only to someone who opens the wiki.
    registrationStrategy: () =>
      inject(Store).select(TraverserSelectors.getContextPath).pipe(filter(isWikiPath), take(1)),
  }),
];
