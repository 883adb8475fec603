import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  signal,
  untracked,
  viewChildren,
} from '@angular/core';
import { Store } from '@ngrx/store';
import { TraverserEvent, TraverserSelectors } from 'ngrx-traverser';
import { Observable, Timestamp } from 'rxjs';
import { KeysTab } from './keys-tab';
import { LookupTab } from './lookup-tab';
import { NavigationsTab } from './navigations-tab';
import { WritesTab } from './writes-tab';

const TABS = ['Keys', 'Writes', 'Navigations', 'Lookup'] as const;

/** The dialog and its tabs. It is not modal, and while it is closed it only remembers the tab. */
@Component({
  selector: 'traverser-devtools-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [KeysTab, LookupTab, NavigationsTab, WritesTab],
  template: `
    @if (isOpen()) {
      <div class="panel" role="dialog" aria-label="Traverser devtools" tabindex="-1">
        <div class="bar">
          <div role="tablist" aria-label="Devtools">
            @for (name of tabs; track name) {
              <button
                #tab
                type="button"
                role="tab"
                aria-controls="content"
                [id]="name"
                [attr.aria-selected]="name === selected()"
                [tabindex]="name === selected() ? 0 : -1"
                (click)="selected.set(name)"
                (keydown)="onKey($event, $index)"
              >
                {{ name }}
                @if (name === 'Writes' && failed().length) {
                  <span class="count"
                    >{{ failed().length }}<span class="unseen"> failed</span></span
                  >
                }
              </button>
            }
          </div>
          <button type="button" class="close" aria-label="Close" (click)="close()()">×</button>
        </div>
        <div id="content" role="tabpanel" tabindex="0" [attr.aria-labelledby]="selected()">
          @switch (selected()) {
            @case ('Keys') {
              <traverser-devtools-keys />
            }
            @case ('Writes') {
              <traverser-devtools-writes />
            }
            @case ('Navigations') {
              <traverser-devtools-navigations [events]="events()" />
            }
            @case ('Lookup') {
              <traverser-devtools-lookup />
            }
          }
        </div>
      </div>
    }
  `,
})
export class Panel {
  readonly isOpen = input.required<boolean>();
  readonly events = input.required<Observable<Timestamp<TraverserEvent>>>();
  readonly close = input.required<() => void>();

  private readonly buttons = viewChildren<ElementRef<HTMLElement>>('tab');

  protected readonly tabs = TABS;
  protected readonly selected = signal<(typeof TABS)[number]>('Keys');
  protected readonly failed = inject(Store).selectSignal(TraverserSelectors.getFailedWrites());

  constructor() {
    // The tabs come into being each time that the panel opens.
    afterRenderEffect(() =>
      this.buttons()[TABS.indexOf(untracked(this.selected))]?.nativeElement.focus(),
    );
  }

  protected onKey(event: KeyboardEvent, index: number): void {
    const moves: Record<string, number | undefined> = {
      ArrowLeft: index + TABS.length - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: TABS.length - 1,
    };
    const next = moves[event.key];
    // Alt with an arrow is the browser's Back or Forward.
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.selected.set(TABS[next % TABS.length]);
    this.buttons()[next % TABS.length].nativeElement.focus();
  }
}
