import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { injectContext, injectTraverseError, TraverserOutlet, TraverserTile } from 'ngrx-traverser';

export type TileName = 'side' | 'follower';

@Component({
  selector: 'spec-model-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserOutlet, TraverserTile],
  template: `
    <traverser-outlet id="page" />
    @if (has.side()) {
      <traverser-tile id="side" name="side" noUpdateOnTraverse />
    }
    @if (has.follower()) {
      <traverser-tile id="follower" name="follower" />
    }
  `,
})
export class Root {
  readonly has = { side: signal(true), follower: signal(true) };
}

@Component({
  selector: 'spec-model-context',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [JsonPipe],
  template: '{{ context() | json }}',
})
export class ContextView {
  readonly context = injectContext();
}

@Component({
  selector: 'spec-model-error',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [JsonPipe],
  template: '{{ error()?.status ?? error()?.kind | json }}',
})
export class ErrorView {
  readonly error = injectTraverseError();
}
