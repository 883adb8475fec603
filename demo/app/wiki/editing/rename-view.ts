import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { Traverser, TraverserLink } from 'ngrx-traverser';
import { isPageName, NAME_RULE, type Page } from '../../../model/wiki';
import { reasonOf } from '../offline/describe-write';
import { UnsentWrites } from '../offline/unsent-writes';

/** Gives a page another address. The URL, the tile and the list of pages follow by themselves. */
@Component({
  selector: 'app-rename-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink],
  template: `
    <form class="form" method="post" (submit)="rename($event, name.value.trim())">
      @if (problem()) {
        <div class="callout danger" role="alert">
          <p><strong>Not renamed.</strong> {{ problem() }}</p>
        </div>
      }
      <div class="field">
        <label for="newName">New name</label>
        <input
          #name
          id="newName"
          required
          autocomplete="off"
          aria-describedby="newNameHint"
          [value]="context().name"
        />
        <small id="newNameHint">{{ nameRule }} Links to the old name keep working.</small>
      </div>
      <div class="actions">
        <button type="submit" class="button primary" [attr.aria-disabled]="isBusy()">Rename</button>
        <a class="button" traverseTo=".">Cancel</a>
      </div>
    </form>
  `,
})
export class RenameView {
  readonly context = input.required<Page>();

  private readonly unsent = inject(UnsentWrites);
  private readonly traverser = inject(Traverser);

  protected readonly nameRule = NAME_RULE;
  protected readonly problem = signal('');
  protected readonly isBusy = signal(false);

  protected async rename(event: Event, name: string): Promise<void> {
    event.preventDefault();
    if (this.isBusy()) return;
    this.problem.set(isPageName(name) ? '' : NAME_RULE);
    if (this.problem()) return;

    const { path: from } = this.context();
    this.isBusy.set(true);
    const outcome = await this.unsent.outcomeOf(this.traverser.move(from, { name }));
    // While the move waits in the outbox, the page keeps its address.
    const { path = from, error } = outcome ?? {};
    this.isBusy.set(false);
    if (error) {
      this.problem.set(reasonOf(error));
      this.unsent.dismiss(this.unsent.lastFailure('move', from));
    } else if (this.traverser.target.value.path === `${path}/@@rename`) {
      await this.traverser.traverse('@@view', { replace: true });
    }
  }
}
