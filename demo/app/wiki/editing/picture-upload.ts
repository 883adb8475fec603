import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  output,
  signal,
} from '@angular/core';
import { Traverser } from 'ngrx-traverser';
import {
  MAX_PICTURE_SIZE,
  type Picture,
  PICTURE_RULE,
  PICTURE_TYPES,
  WIKI_PATH,
} from '../../../model/wiki';
import { Icon } from '../../ui/icon';
import { messageOf } from '../../ui/message-of';
import { UnsentWrites } from '../offline/unsent-writes';

/** Uploads a picture, with a progress bar, and gives the Markdown that shows it. */
@Component({
  selector: 'app-picture-upload',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon],
  template: `
    <input #chooser type="file" hidden [accept]="types" (change)="upload(chooser)" />
    <!-- One button for both, so that it keeps the focus. -->
    <button type="button" class="button" (click)="isBusy() ? stop() : chooser.click()">
      <app-icon name="image" /> {{ isBusy() ? 'Stop the upload' : 'Add a picture' }}
    </button>
    @if (isBusy()) {
      <progress aria-label="Upload" [value]="share()"></progress>
    } @else if (problem()) {
      <p class="problem" role="alert">Not uploaded. {{ problem() }}</p>
    } @else {
      <p class="muted">{{ rule }}</p>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      gap: var(--space-2) var(--space-3);
      align-items: center;
    }
    progress {
      flex: 1;
      accent-color: var(--accent);
    }
    p {
      font-size: 0.75rem;
    }
    .problem {
      color: var(--danger);
    }
  `,
})
export class PictureUpload {
  readonly uploaded = output<string>();

  private readonly unsent = inject(UnsentWrites);
  private readonly traverser = inject(Traverser);
  private controller?: AbortController;

  protected readonly types = PICTURE_TYPES.join();
  protected readonly rule = PICTURE_RULE;
  protected readonly isBusy = signal(false);
  protected readonly share = signal(0);
  protected readonly problem = signal('');

  constructor() {
    // Without the form, the picture would have no text to go into.
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  protected stop(): void {
    this.controller?.abort();
  }

  protected async upload(chooser: HTMLInputElement): Promise<void> {
    const file = chooser.files?.[0];
    // Or choosing the same file again would be no change.
    chooser.value = '';
    if (!file) return;
    this.problem.set(file.size > MAX_PICTURE_SIZE ? PICTURE_RULE : '');
    if (this.problem()) return;

    this.controller = new AbortController();
    this.share.set(0);
    this.isBusy.set(true);
    const { status, body, error } = await this.traverser.upload(WIKI_PATH, file, {
      signal: this.controller.signal,
      onProgress: ({ loaded, total }) => this.share.set(loaded / total),
    });
    this.isBusy.set(false);
    if (status === 'done') this.uploaded.emit(`![${altTextOf(file)}](${(body as Picture).url})`);
    if (!error) return;
    this.problem.set(messageOf(error.body));
    this.unsent.dismiss(this.unsent.lastFailure('upload', WIKI_PATH));
  }
}

/** The words of a file's name, without anything that Markdown would read. */
function altTextOf({ name }: File): string {
  return name
    .replace(/\.\w+$/, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}
