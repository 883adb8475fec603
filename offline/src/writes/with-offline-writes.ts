import { inject, provideEnvironmentInitializer, signal } from '@angular/core';
import { TraverserFeature, ɵBrowserTab as BrowserTab, ɵfailure as failure } from 'ngrx-traverser';
import { feature } from 'ngrx-traverser/extend';
import { SETTINGS } from '../persistence/options';
import { Recorder } from '../persistence/recorder';
import { Outbox, OUTBOX } from './inject-outbox';
import { OfflineWrites } from './offline-writes';
import { OfflineWritesOptions, WRITE_SETTINGS } from './options';

/**
 * Stores each save, create, move and delete before it is sent, and sends them in order when the
 * backend can be reached. It needs `withPersistence`.
 *
 * @example
 * provideTraverser(withHttpWrites(), withUser(userId), withPersistence(), withOfflineWrites())
 */
export function withOfflineWrites({
  when = () => true,
  loginPerTab = false,
}: OfflineWritesOptions = {}): TraverserFeature {
  if (typeof when !== 'function') throw failure(750, ngDevMode && 'when must be a function.');
  return feature(
    { provide: WRITE_SETTINGS, useValue: { when, loginPerTab } },
    { provide: OUTBOX, useFactory: createOutbox },
    provideEnvironmentInitializer(() => inject(OUTBOX)),
  );
}

function createOutbox(): Outbox {
  if (!inject(SETTINGS, { optional: true }))
    throw failure(751, ngDevMode && 'withOfflineWrites() has no storage. Add withPersistence().');
  if (!inject(BrowserTab).window) return emptyOutbox();
  // First, because it makes the storage the current user's.
  inject(Recorder);
  return inject(OfflineWrites);
}

/** A server stores nothing, and sends its writes as usual. */
function emptyOutbox(): Outbox {
  return {
    heldBy: signal(undefined).asReadonly(),
    whenStored: () => Promise.resolve(false),
    hasUnsent: () => Promise.resolve(false),
    send: () => undefined,
    giveUp: () => Promise.resolve(),
  };
}
