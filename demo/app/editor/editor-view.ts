import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { Store } from '@ngrx/store';
import {
  injectContext,
  injectResource,
  Traverser,
  TraverserActions,
  TraverserLink,
  TraverserSelectors,
  type WriteOutcome,
} from 'ngrx-traverser';
import {
  EDITOR_PATH,
  GARDEN_PATH,
  type GardenContent,
  type GardenDraft,
  type Teaser,
} from '../../model/garden';
import { messageOf } from '../ui/message-of';
import { BlockList } from './block-list';
import { PreviewFrame } from './preview-frame';

@Component({
  selector: 'app-editor-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [BlockList, PreviewFrame, TraverserLink],
  host: { '(window:beforeunload)': '!isChanged()' },
  templateUrl: './editor-view.html',
  styleUrl: './editor-view.css',
})
export class EditorView {
  private readonly traverser = inject(Traverser);
  private readonly store = inject(Store);
  private readonly frame = viewChild.required(PreviewFrame);
  private readonly latestETag = this.store.selectSignal(TraverserSelectors.getETag('.'));
  /** That of the version which the form began with. A refresh must not hide a conflict. */
  private etag = this.latestETag();

  protected readonly page = injectContext<GardenDraft>();
  protected readonly pages = injectResource<{ items: Teaser[] }>(`${EDITOR_PATH}/@pages`);
  protected readonly content = signal(contentOf(this.page()));
  private readonly saved = signal(this.content());
  protected readonly isChanged = computed(() => this.content() !== this.saved());
  protected readonly isBusy = signal(false);
  protected readonly problem = signal('');
  protected readonly state = computed(() => {
    if (this.isChanged()) return 'Not saved';
    return this.page().isPublished ? 'Published' : 'Draft';
  });

  /** The traverser asks this before it takes the view away. */
  canLeave(): boolean {
    return !this.isChanged() || confirm('Leave without saving your changes?');
  }

  protected change(changes: Partial<GardenContent>): void {
    this.content.update((content) => ({ ...content, ...changes }));
  }

  protected async submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.isBusy()) return;
    this.isBusy.set(true);
    const path = this.traverser.target.value.contextPath;
    let outcome = this.isChanged() ? await this.save(path) : undefined;
    if (!outcome?.error && event.submitter?.id === 'publish') {
      const refresh = [path, GARDEN_PATH, `${GARDEN_PATH}/*`];
      outcome = await this.traverser.call(`${path}/@publish`, { refresh });
    }
    this.problem.set(outcome?.error ? problemOf(outcome.error) : '');
    this.isBusy.set(false);
  }

  private async save(path: string): Promise<WriteOutcome> {
    const content = this.content();
    const outcome = await this.traverser.save(path, { ...content }, { etag: this.etag });
    if (outcome.status === 'done') {
      this.etag = outcome.etag;
      this.saved.set(content);
      // It would take what was typed meanwhile out of the preview.
      if (!this.isChanged()) this.frame().reload();
    } else {
      // The form still has the text. After a conflict, the next save is meant to overwrite.
      if (outcome.error?.kind === 'conflict') this.etag = undefined;
      this.store.dispatch(new TraverserActions.DismissFailedWrites({ path }));
    }
    return outcome;
  }
}

function contentOf({ title, summary, blocks }: GardenContent): GardenContent {
  return { title, summary, blocks };
}

function problemOf({ kind, body }: NonNullable<WriteOutcome['error']>): string {
  return messageOf(body) + (kind === 'conflict' ? ' Save again to overwrite their version.' : '');
}
