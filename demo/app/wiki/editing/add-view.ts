import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { type GuardTarget, injectTarget, Traverser } from 'ngrx-traverser';
import { NAME_RULE, WIKI_PATH } from '../../../model/wiki';
import { DraftEditor } from './draft-editor';
import { PageForm } from './page-form';

/** Adds a page. The subpath suggests its name, as in `/wiki/@@add/YourFirstPage`. */
@Component({
  selector: 'app-add-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [PageForm],
  template: `
    <app-page-form [editor]="editor" (save)="create()">
      <div class="field">
        <label for="pageName">Name</label>
        <input
          #name
          id="pageName"
          required
          autocomplete="off"
          aria-describedby="pageNameHint"
          [readOnly]="editor.draft().isSaving"
          [value]="editor.draft().name"
          (input)="editor.change({ name: name.value })"
        />
        <small id="pageNameHint">The end of the page's address. {{ nameRule }}</small>
      </div>
    </app-page-form>
  `,
})
export class AddView {
  private readonly traverser = inject(Traverser);
  private readonly target = injectTarget();

  protected readonly nameRule = NAME_RULE;
  protected readonly editor = new DraftEditor(
    computed(() => this.target().path.split('?')[0]),
    () => {
      const [name = ''] = this.target().subpath;
      return { name, title: name, text: '', revision: 0 };
    },
  );

  /** The traverser asks this before it takes the view away. */
  canLeave(next: GuardTarget): boolean {
    return this.editor.canLeave(next);
  }

  protected async create(): Promise<void> {
    const form = this.target().path;
    const outcome = await this.editor.send('create', WIKI_PATH, ({ name, title, text }) =>
      this.traverser.create(WIKI_PATH, { name: name.trim(), title, text }),
    );
    // A page that waits in the outbox has no address yet.
    const path = outcome ? outcome.path : `${WIKI_PATH}/@@pages`;
    if (path && this.traverser.target.value.path === form) {
      await this.traverser.traverse(path, { replace: true });
    }
  }
}
