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

// Actions are plain data, so they cannot carry their promises.
const promised = /* @__PURE__ */ new WeakMap<object, (outcome: Outcome) => void>();

/** Call it before the action is dispatched. */
export function promiseOutcome(action: object): Promise<Outcome> {
  return new Promise((resolve) => promised.set(action, resolve));
}

export function settleOutcome(action: object, outcome: Outcome): void {
  promised.get(action)?.(outcome);
}
