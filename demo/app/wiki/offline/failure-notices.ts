import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { type FailedWrite, Traverser } from 'ngrx-traverser';
import type { Content } from '../../../model/wiki';
import { Drafts, UNKNOWN_REVISION } from '../editing/drafts';
import { describeWrite, reasonOf } from './describe-write';
import { UnsentWrites } from './unsent-writes';

/** Lists the writes that have failed, each with its text, until it is saved anew or discarded. */
@Component({
  selector: 'app-failure-notices',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (write of writes(); track write.id) {
      <div class="callout danger" role="group" [attr.aria-label]="describe(write)">
        <div class="text">
          <p>
            <strong>{{ describe(write) }} could not be saved.</strong> {{ reasonOf(write.error) }}
          </p>
          <!-- The form may be out of reach, as when the right to edit is gone. -->
          @if (write.changes?.text; as text) {
            <details>
              <summary>Show the text</summary>
              <pre>{{ text }}</pre>
            </details>
          }
        </div>
        <div class="actions">
          @if (write.kind !== 'move') {
            <button type="button" class="button" (click)="edit(write)">Go on editing</button>
          }
          <button type="button" class="button" (click)="discard(write)">Discard</button>
        </div>
      </div>
    }
  `,
  styleUrl: './notices.css',
})
export class FailureNotices {
  private readonly traverser = inject(Traverser);
  private readonly unsent = inject(UnsentWrites);
  private readonly drafts = inject(Drafts);

  protected readonly describe = describeWrite;
  protected readonly reasonOf = reasonOf;
  /** One that is back in a form is told of there. */
  protected readonly writes = computed(() => {
    const inForms = [...this.drafts.all().values()].map(({ failure }) => failure?.id);
    return this.unsent.failed().filter(({ id }) => !inForms.includes(id));
  });

  protected edit(failure: FailedWrite): void {
    const { kind, path, error } = failure;
    const form = this.traverser.addressOf(path, { view: kind === 'create' ? 'add' : 'edit' });
    if (this.drafts.all().has(form) && !this.drafts.discard(form)) return;
    const { name = '', title, text } = failure.changes as Content & { name?: string };
    this.drafts.keep(form, { name, title, text, revision: UNKNOWN_REVISION, error, failure });
    if (this.traverser.target.value.path !== form) void this.traverser.traverse(form);
  }

  protected discard(failure: FailedWrite): void {
    if (this.drafts.confirmLoss()) this.unsent.dismiss(failure);
  }
}
