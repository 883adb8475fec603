import { failure } from './failure';

/** Throws unless an option is left out, or is a number of zero or more. */
export function checkAmount(name: string, value: unknown): void {
  if (value === undefined || (typeof value === 'number' && value >= 0)) return;
  throw failure(
    10,
    ngDevMode && `${name} is ${String(value)}. Give a number of 0 or more, or leave it out.`,
  );
}
