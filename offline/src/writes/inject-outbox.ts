import { assertInInjectionContext, inject, InjectionToken, Signal } from '@angular/core';
import { ɵfailure as failure } from 'ngrx-traverser';

/** The stored writes. `getPendingWrites` and `getFailedWrites` list them, like any others. */
export interface Outbox {
  /** What the waiting writes wait for, if anything holds them up. */
  readonly heldBy: Signal<'network' | 'login' | 'storage' | undefined>;
  /**
   * Resolves once the writes that were asked for so far are stored, and so outlive a reload. It gives
   * false if they could not be stored. They are then still sent while this tab is open.
   */
  whenStored(): Promise<boolean>;
  /** Whether the user has writes that wait or have failed, from any tab. Ask before a logout. */
  hasUnsent(): Promise<boolean>;
  /** Tries the waiting writes now. */
  send(): void;
  /** Makes the waiting writes fail, with the kind `aborted`. They stay listed until they are dismissed. */
  giveUp(): Promise<void>;
}

export const OUTBOX = /* @__PURE__ */ new InjectionToken<Outbox>('OUTBOX');

/**
 * The outbox of `withOfflineWrites`.
 *
 * @example
 * void traverser.save('.', changes);
 * if (await outbox.whenStored()) closeForm();
 */
export function injectOutbox(): Outbox {
  if (ngDevMode) assertInInjectionContext(injectOutbox);
  const outbox = inject(OUTBOX, { optional: true });
  if (outbox) return outbox;
  throw failure(752, ngDevMode && 'There is no outbox. Add withOfflineWrites().');
}
