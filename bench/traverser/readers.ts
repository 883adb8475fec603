import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { injectContext, TraverserContext } from 'ngrx-traverser';
import { TraverserBlocks } from 'ngrx-traverser/content';
import { Context } from '../shared/context';
import { OBSERVABLE_TEMPLATE, SIGNAL_TEMPLATE } from '../shared/views';

@Component({
  selector: 'bench-signal',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: SIGNAL_TEMPLATE,
})
class SignalView {
  protected readonly context = injectContext<Context>();
}

@Component({
  selector: 'bench-observable',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [AsyncPipe],
  template: OBSERVABLE_TEMPLATE,
})
class ObservableView {
  protected readonly context$ = TraverserContext<Context>(inject(Store));
}

@Component({
  selector: 'bench-blocks',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserBlocks],
  template: '<h1>{{ context().title }}</h1><traverser-blocks [blocks]="context().blocks" />',
})
class BlocksView {
  protected readonly context = injectContext<Context>();
}

/** Views that read the page's context themselves. */
export const READERS = { signal: SignalView, observable: ObservableView, blocks: BlocksView };
