import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { injectTarget, TraverserLink } from 'ngrx-traverser';

/** Opens a dialog each time that it is asked whether it may be left. */
@Component({
  selector: 'site-form',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink],
  template: `
    <h1>Form</h1>
    <input aria-label="Text" />
    <a traverseTo="/b">B</a>
    @for (answer of dialogs(); track answer) {
      <dialog open>
        <button type="button" (click)="answer(true)">Leave</button>
        <button type="button" (click)="answer(false)">Stay</button>
      </dialog>
    }
  `,
})
export class FormView {
  protected readonly dialogs = signal<((mayLeave: boolean) => void)[]>([]);

  canLeave(): Promise<boolean> {
    return new Promise<boolean>((answer) =>
      this.dialogs.update((open) => [...open, answer]),
    ).finally(() => this.dialogs.update((open) => open.slice(1)));
  }
}

/** A page that scrolls, with a link that counts its clicks in the fragment. */
@Component({
  selector: 'site-long',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink],
  styles: 'div { height: 2500px }',
  template: `
    <h1>Long</h1>
    <a traverseTo="@@long">Long</a>
    <a traverseTo="@@form">Form</a>
    <a id="next" [traverseTo]="'#' + (count() + 1)">{{ count() }}</a>
    <div></div>
    <img src="/picture" alt="" hidden />
    <h2 id="part">Part</h2>
    <div></div>
  `,
})
export class LongView {
  private readonly target = injectTarget();
  protected readonly count = computed(() => Number(this.target().fragment) || 0);
}
