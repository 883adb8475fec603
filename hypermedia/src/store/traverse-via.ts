import { Injector } from '@angular/core';
import { Store } from '@ngrx/store';
import { ɵwithInjector as withInjector } from 'ngrx-traverser';
import { Address, TraverserCache, TraverserPage } from 'ngrx-traverser/extend';
import { distinctUntilChanged, filter, map, Observable, startWith, switchMap } from 'rxjs';
import { Holder } from './holder';
import { IDLE, LinkStep, LinkTrace, LinkTracer, Relation, toStep } from './link-tracer';

/** Emits the page's address, and again when its entry changes. Unlike a read, it loads nothing. */
function watchPage(injector: Injector): Observable<Address | null> {
  const page = injector.get(TraverserPage);
  return page.changes.pipe(
    startWith(null),
    map(() => page.address),
    distinctUntilChanged(),
    switchMap(
      (address) =>
        new Observable<Address | null>((subscriber) => {
          if (address)
            subscriber.add(
              injector.get(TraverserCache).keep(address, () => subscriber.next(address)),
            );
          subscriber.next(address);
        }),
    ),
  );
}

function tracesFromPage(injector: Injector, steps: readonly LinkStep[]): Observable<LinkTrace> {
  const tracer = injector.get(LinkTracer);
  return new Observable((subscriber) => {
    let start: Address | null = null;
    let isOutdated = false;
    let isTracing = false;

    // `hold` may call this again synchronously. That call only sets the flag, and the loop runs
    // once more.
    const update = (): void => {
      isOutdated = true;
      if (isTracing) return;
      isTracing = true;
      while (isOutdated && !subscriber.closed) {
        isOutdated = false;
        const trace = start ? tracer.trace(start, steps) : IDLE;
        holder.hold(trace.addresses);
        if (!isOutdated) subscriber.next(trace);
      }
      isTracing = false;
    };
    const holder = new Holder(injector.get(TraverserCache), update);
    subscriber.add(() => holder.close());

    return watchPage(injector).subscribe((address) => {
      start = address;
      update();
    });
  });
}

/**
 * The context that relations lead to from the page's, through the cache. It follows the navigation
 * and every change on the way. If a step fails, it emits nothing and does not error.
 *
 * @example
 * author$ = TraverseVia<User>(this.store, 'latest', 'author');
 */
export function TraverseVia<T = unknown>(
  // eslint-disable-next-line @ngrx/no-typed-global-store -- a store of any state will do
  store: Store<object>,
  ...relations: (Relation | readonly Relation[])[]
): Observable<T> {
  const steps = relations.flat().map(toStep);
  return withInjector(store, (injector) => tracesFromPage(injector, steps)).pipe(
    map(({ value }) => value),
    filter((value): value is T => value !== undefined),
    distinctUntilChanged(),
  );
}
