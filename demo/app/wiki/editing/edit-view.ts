import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { type GuardTarget, Traverser } from 'ngrx-traverser';
import { etagOf, type Page } from '../../../model/wiki';
import { Changes } from '../text/changes';
import { DraftEditor } from './draft-editor';
import { UNKNOWN_REVISION } from './drafts';
import { PageForm } from './page-form';

/** Changes a page. After a conflict it shows what saving all the same would do. */
@Component({
  selector: 'app-edit-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Changes, PageForm],
  template: `
    <app-page-form [editor]="editor" (save)="save()">
      @if (hasConflict()) {
        <section class="field" aria-label="Conflict">
          <h2>
            Conflict: what your text would change in revision {{ context().revision }}, by
            {{ context().author }}
          </h2>
          <app-changes [before]="context()" [after]="editor.draft()" />
          <p>
            <button type="button" class="button" (click)="overwrite()">Overwrite with mine</button>
          </p>
        </section>
      }
    </app-page-form>
  `,
  styles: `
    section {
      gap: var(--space-3);
      padding-bottom: var(--space-4);
      border-bottom: var(--rule);
    }
    h2 {
      font: inherit;
    }
  `,
})
export class EditView {
  readonly context = input.required<Page>();

  private readonly traverser = inject(Traverser);

  protected readonly editor = new DraftEditor(
    computed(() => this.traverser.addressOf(this.context().path, { view: 'edit' })),
    this.context,
  );
  protected readonly hasConflict = computed(() => {
    const { error, revision } = this.editor.draft();
    if (revision === UNKNOWN_REVISION) return true;
    return error?.kind === 'conflict' && revision < this.context().revision;
  });

  /** The traverser asks this before it takes the view away. */
  canLeave(next: GuardTarget): boolean {
    return this.editor.canLeave(next);
  }

  /** Shows the changed page at once, and comes back to the form if the server refuses. */
  protected async save(): Promise<void> {
    const { path } = this.context();
    const [outcome] = await Promise.all([
      this.editor.send('save', path, ({ title, text, revision }) =>
        this.traverser.save(path, { title, text }, { etag: etagOf(revision) }),
      ),
      // An address that only names a view needs no request.
      this.traverser.traverse('@@view', { replace: true }),
    ]);
    if (outcome?.status === 'failed' && this.traverser.target.value.contextPath === path) {
      await this.traverser.traverse('@@edit', { replace: true });
    }
  }

  protected overwrite(): Promise<void> {
    this.editor.change({ revision: this.context().revision });
    return this.save();
  }
}
