import { ErrorHandler, inject, Injector } from '@angular/core';

/** Gives a function that hands an error to `ErrorHandler`, and never throws. */
export function injectReport(): (error: unknown) => void {
  // The handler is fetched late, because it may inject the Traverser.
  const injector = inject(Injector);
  return (error) => {
    try {
      injector.get(ErrorHandler).handleError(error);
    } catch {
      // A handler that throws again must not take the rest of the page down.
      console.error(error);
    }
  };
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
