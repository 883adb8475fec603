import { AsyncPipe, NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { QueryObserver } from '@tanstack/query-core';
import { map, Observable, shareReplay, switchMap } from 'rxjs';
import { TextView } from '../shared/blocks';
import { Context } from '../shared/context';
import { OBSERVABLE_TEMPLATE, SIGNAL_TEMPLATE } from '../shared/views';
import { injectQuery, QUERY_CLIENT, queryKeyOf } from './queries';
import { injectPath, VIEWS } from './routing';

@Component({
  selector: 'bench-signal-host',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NgComponentOutlet],
  template: '<ng-container *ngComponentOutlet="view()" />',
})
class SignalHost {
  readonly context = injectQuery(toSignal(injectPath(), { requireSync: true }));
  private readonly views = inject(VIEWS);
  protected readonly view = computed(() => this.views[this.context()?.type ?? ''] ?? null);
}

@Component({
  selector: 'bench-signal',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: SIGNAL_TEMPLATE,
})
class SignalView {
  protected readonly context = inject(SignalHost).context;
}

@Component({
  selector: 'bench-blocks',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NgComponentOutlet],
  template: `
    <h1>{{ context()?.title }}</h1>
    @for (block of context()?.blocks; track block.id) {
      <ng-container *ngComponentOutlet="components[block.type]; inputs: { block }" />
    }
  `,
})
class BlocksView {
  protected readonly context = inject(SignalHost).context;
  protected readonly components = { text: TextView };
}

@Component({
  selector: 'bench-observable-host',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NgComponentOutlet],
  template: '<ng-container *ngComponentOutlet="view() ?? null" />',
})
class ObservableHost {
  readonly context$ = injectPath().pipe(
    switchMap((path) => this.observe(path)),
    shareReplay({ bufferSize: 1, refCount: true }),
  );
  private readonly client = inject(QUERY_CLIENT);
  private readonly views = inject(VIEWS);
  protected readonly view = toSignal(
    this.context$.pipe(map((context) => context && this.views[context.type])),
  );

  private observe(path: string): Observable<Context | undefined> {
    return new Observable((subscriber) => {
      const observer = new QueryObserver<Context>(this.client, {
        queryKey: queryKeyOf(path),
        notifyOnChangeProps: ['data'],
      });
      subscriber.next(observer.getCurrentResult().data);
      return observer.subscribe(({ data }) => subscriber.next(data));
    });
  }
}

@Component({
  selector: 'bench-observable',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [AsyncPipe],
  template: OBSERVABLE_TEMPLATE,
})
class ObservableView {
  protected readonly context$ = inject(ObservableHost).context$;
}

/**
 * Views that read the page's context themselves. Each shares one observer with the route's
 * component, whose own template is not checked again until the type changes.
 */
export const READERS = {
  signal: { host: SignalHost, view: SignalView },
  observable: { host: ObservableHost, view: ObservableView },
  blocks: { host: SignalHost, view: BlocksView },
};
