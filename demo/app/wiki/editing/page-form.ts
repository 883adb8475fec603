import { ChangeDetectionStrategy, Component, computed, input, output, signal } from '@angular/core';
import { TraverserLink } from 'ngrx-traverser';
import { MAX_TITLE_LENGTH } from '../../../model/wiki';
import { LoginLink } from '../account/login-link';
import { reasonOf } from '../offline/describe-write';
import { WikiText } from '../text/wiki-text';
import type { DraftEditor } from './draft-editor';
import { PictureUpload } from './picture-upload';

/** The fields of a page, with a preview, and the reason why the last save failed. */
@Component({
  selector: 'app-page-form',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [LoginLink, PictureUpload, TraverserLink, WikiText],
  templateUrl: './page-form.html',
  styles: `
    .preview {
      overflow: clip;
      border: 1px dashed var(--border-strong);
      border-radius: var(--radius-small);
    }
    .actions :last-child {
      margin-inline-start: auto;
    }
  `,
})
export class PageForm {
  readonly editor = input.required<DraftEditor>();
  readonly save = output();

  protected readonly maxTitleLength = MAX_TITLE_LENGTH;
  protected readonly hasPreview = signal(false);
  protected readonly draft = computed(() => this.editor().draft());
  protected readonly reasonOf = reasonOf;

  /** Puts a paragraph in at the cursor. It goes after any selection, so that no text is lost. */
  protected insert(markdown: string, { value, selectionEnd }: HTMLTextAreaElement): void {
    const parts = [
      value.slice(0, selectionEnd).trimEnd(),
      markdown,
      value.slice(selectionEnd).replace(/^\n+/, ''),
    ];
    this.editor().change({ text: parts.filter(Boolean).join('\n\n') });
  }

  protected submit(event: Event): void {
    event.preventDefault();
    if (!this.draft().isSaving) this.save.emit();
  }
}
