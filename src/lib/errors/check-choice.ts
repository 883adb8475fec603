import { failure } from './failure';

/** Throws unless an option has one of the values that it may have. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  const quote = (each: unknown): string => (typeof each === 'string' ? `"${each}"` : String(each));
  throw failure(
    101,
    ngDevMode && `${name} is ${quote(value)}. Give one of ${choices.map(quote).join(', ')}.`,
  );
}
