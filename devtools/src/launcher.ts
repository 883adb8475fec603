import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  signal,
  Type,
  viewChild,
} from '@angular/core';
import { TraverserEvent } from 'ngrx-traverser';
import { Observable, Timestamp } from 'rxjs';

type PanelModule = typeof import('ngrx-traverser/devtools/panel');

// Sizes are in px, because `rem` would follow the page. `all` stops what the page would hand down.
const STYLES = `
  :host([hidden]) { display: none !important; }
  .launcher { all: initial; display: contents; direction: ltr; }
  .toggle {
    position: fixed; z-index: 2147483647; right: 12px; bottom: 12px;
    display: grid; place-items: center; width: 40px; height: 40px; padding: 0;
    border: 1px solid #ffffff59; border-radius: 50%;
    background: #4f46e5; color: #fff; box-shadow: 0 2px 10px #0000004d; cursor: pointer;
  }
  .toggle:hover { background: #4338ca; }
  .toggle:focus-visible { outline: 2px solid #fff; box-shadow: 0 0 0 4px #4f46e5; }
  @media print { .launcher { display: none; } }
`;

/** The button in the corner. The first press downloads the panel. */
@Component({
  selector: 'traverser-devtools-launcher',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NgComponentOutlet],
  host: { class: 'launcher', lang: 'en', '(keydown.escape)': 'onEscape($event)' },
  template: `
    <button
      #button
      type="button"
      class="toggle"
      title="Traverser devtools"
      aria-label="Traverser devtools"
      aria-haspopup="dialog"
      [attr.aria-expanded]="isOpen()"
      (click)="toggle()"
    >
      <svg width="22" height="22" viewBox="0 0 22 22" fill="currentColor" aria-hidden="true">
        <path d="M5 5v11h11M5 10.5h7" fill="none" stroke="currentColor" stroke-width="1.6" />
        <circle cx="5" cy="4.5" r="2.5" />
        <circle cx="13" cy="10.5" r="2.2" />
        <circle cx="17" cy="16" r="2.5" />
      </svg>
    </button>
    <ng-container
      [ngComponentOutlet]="panel()"
      [ngComponentOutletInputs]="{ isOpen: isOpen(), events: events(), close }"
    />
  `,
})
export class Launcher {
  readonly loadPanel = input.required<() => Promise<object>>();
  readonly events = input.required<Observable<Timestamp<TraverserEvent>>>();

  private readonly root = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement.getRootNode();
  private readonly errors = inject(ErrorHandler);
  private readonly button = viewChild.required<ElementRef<HTMLElement>>('button');

  protected readonly isOpen = signal(false);
  protected readonly panel = signal<Type<unknown> | null>(null);

  constructor() {
    this.adopt(STYLES);
  }

  protected readonly close = (): void => {
    this.isOpen.set(false);
    this.button().nativeElement.focus();
  };

  protected toggle(): void {
    this.isOpen.update((isOpen) => !isOpen);
    if (this.isOpen() && !this.panel()) void this.load();
  }

  protected onEscape(event: Event): void {
    if (!this.isOpen()) return;
    // The application may close a dialog of its own on Escape.
    event.stopPropagation();
    this.close();
  }

  private async load(): Promise<void> {
    try {
      const { ɵPanel, ɵSTYLES } = (await this.loadPanel()()) as PanelModule;
      this.adopt(STYLES, ɵSTYLES);
      this.panel.set(ɵPanel);
    } catch (error) {
      this.isOpen.set(false);
      this.errors.handleError(error);
    }
  }

  /** Unlike a style element, a constructed sheet needs no nonce under a Content Security Policy. */
  private adopt(...styles: string[]): void {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles.join(''));
    (this.root as ShadowRoot).adoptedStyleSheets = [sheet];
  }
}
