import { DestroyRef } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Observable, take } from 'rxjs';

/** It never settles once the application has ended. The stored write then tells the next one what is open. */
export function firstWhileAlive<T>(source: Observable<T>, life: DestroyRef): Promise<T> {
  return new Promise((next, error) =>
    source.pipe(take(1), takeUntilDestroyed(life)).subscribe({ next, error }),
  );
}
