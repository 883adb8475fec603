import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { injectTarget, injectTraverseError, TraverserLink } from 'ngrx-traverser';
import { Drafts } from './drafts';

/** Tells of unsaved text whose form is not on show, as after a save that failed late. */
@Component({
  selector: 'app-draft-notices',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink],
  template: `
    @for (notice of notices(); track notice.form) {
      <div class="callout">
        <p>Your changes to “{{ notice.title }}” are not saved yet.</p>
        <a class="button" [traverseTo]="notice.form">Go on editing</a>
        <button type="button" class="button" (click)="drafts.discard(notice.form)">Discard</button>
      </div>
    }
  `,
  styles: `
    .callout {
      margin-top: var(--space-3);
    }
  `,
})
export class DraftNotices {
  private readonly target = injectTarget();
  private readonly error = injectTraverseError();

  protected readonly drafts = inject(Drafts);
  protected readonly notices = computed(() => {
    const onShow = this.error() ? undefined : this.target().path.split('?')[0];
    return [...this.drafts.all()]
      .filter(([form, { isSaving }]) => form !== onShow && !isSaving)
      .map(([form, { title, name }]) => ({ form, title: title || name }));
  });
}
