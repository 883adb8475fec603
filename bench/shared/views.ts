import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Context } from './context';

@Component({
  selector: 'bench-folder',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<h1>{{ context().title }}</h1><p>{{ context().tags.length }} tags</p>',
})
export class FolderView {
  readonly context = input.required<Context>();
}

@Component({
  selector: 'bench-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<h1>{{ context().title }}</h1><p>{{ context().author.name }}</p>',
})
export class PageView {
  readonly context = input.required<Context>();
}

/** `PageView` for a view that reads its context itself, which each side does in its own way. */
export const SIGNAL_TEMPLATE = `
  @if (context(); as context) {
    <h1>{{ context.title }}</h1><p>{{ context.author.name }}</p>
  }
`;

export const OBSERVABLE_TEMPLATE = `
  @if (context$ | async; as context) {
    <h1>{{ context.title }}</h1><p>{{ context.author.name }}</p>
  }
`;
