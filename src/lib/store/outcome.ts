import { Injectable } from '@angular/core';
import { TraverseError } from '../errors/traverse-error';

/** How a navigation, a tile's load or a write ended. The promises that give one never reject. */
export interface Outcome {
  /** `cancelled` where something newer, a guard or a reset has stopped it. */
  readonly status: 'done' | 'cancelled' | 'failed';
  /** Why it has `failed`. */
  readonly error?: TraverseError;
}

export const CANCELLED: Outcome = { status: 'cancelled' };

export function outcomeOf(error: TraverseError | undefined): Outcome {
  return error ? { status: 'failed', error } : { status: 'done' };
}

/** Links an action to the promise of its outcome, which plain data cannot carry. */
@Injectable({ providedIn: 'root' })
export class Outcomes {
  private readonly promised = new WeakMap<object, (outcome: Outcome) => void>();

  promise(action: object): Promise<Outcome> {
    return new Promise((resolve) => this.promised.set(action, resolve));
  }

  settle(action: object, outcome: Outcome): void {
    this.promised.get(action)?.(outcome);
  }
}
