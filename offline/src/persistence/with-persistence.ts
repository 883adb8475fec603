import { inject, provideEnvironmentInitializer } from '@angular/core';
import {
  TraverserFeature,
  ɵBrowserTab as BrowserTab,
  ɵcheckAmount as checkAmount,
  ɵfailure as failure,
} from 'ngrx-traverser';
import { feature, withRequestHook } from 'ngrx-traverser/extend';
import { PersistenceOptions, SETTINGS } from './options';
import { Recorder } from './recorder';
import { createRestoreHook } from './restore';

/**
 * Keeps contexts in IndexedDB, so that a page that was visited shows at once at the next start, and
 * without a network. They belong to the user of `withUser`. Without that, everyone who uses this
 * browser profile sees them.
 *
 * @example
 * provideTraverser(withUser(() => inject(Session).userId()), withPersistence({ version: 2 }))
 */
export function withPersistence({
  maxAge = 7 * 24 * 3600_000,
  maxBytes = 50_000_000,
  version = '',
  when = () => true,
}: PersistenceOptions = {}): TraverserFeature {
  checkAmount('maxAge', maxAge);
  checkAmount('maxBytes', maxBytes);
  if (typeof when !== 'function' || !['string', 'number'].includes(typeof version))
    throw failure(750, ngDevMode && 'when must be a function, and version a string or a number.');
  return feature(
    { provide: SETTINGS, useValue: { maxAge, maxBytes, version: String(version), when } },
    withRequestHook(createRestoreHook).ɵproviders,
    provideEnvironmentInitializer(() => inject(BrowserTab).window && inject(Recorder)),
  );
}
