import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TraverseError } from '../errors/traverse-error';
import { VIEW_SCOPE } from './view-scope';

const HEADINGS: Readonly<Record<string, string | undefined>> = {
  'not-found': 'Not found',
  unauthorized: 'Sign-in needed',
  forbidden: 'Not allowed',
};

export function headingOf(error: TraverseError | undefined): string {
  return HEADINGS[error?.kind ?? ''] ?? 'This cannot be shown';
}

/** Shows an error for which the application has no view. */
@Component({
  selector: 'traverser-error',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div role="alert">
      <h2 [attr.aria-level]="scope.region.tile ? null : 1" [textContent]="heading()"></h2>
      <p [textContent]="scope.snapshot().error?.message"></p>
    </div>
    <button type="button" (click)="scope.region.retry()">Retry</button>
  `,
})
export class ErrorView {
  protected readonly scope = inject(VIEW_SCOPE);

  protected heading(): string {
    return headingOf(this.scope.snapshot().error);
  }
}
