import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  type ElementRef,
  inject,
  input,
  untracked,
  viewChild,
} from '@angular/core';
import { injectPreview } from 'ngrx-traverser/content';
import type { GardenContent } from '../../model/garden';

/** The editor's side of `withPreview`: it opens the site with a token, and posts each change to it. */
@Component({
  selector: 'app-preview-frame',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<iframe #frame title="Preview" (load)="update()"></iframe>',
  styles: `
    iframe {
      display: block;
      width: 100%;
      height: 100%;
      border: 0;
    }
  `,
})
export class PreviewFrame {
  readonly path = input.required<string>();
  readonly token = input.required<string>();
  readonly content = input.required<GardenContent>();

  private readonly frame = viewChild.required<ElementRef<HTMLIFrameElement>>('frame');

  constructor() {
    afterRenderEffect(() => {
      this.content();
      // A link in the frame may have led away, and a change goes to whichever page is on show.
      untracked(() => (this.showsPage() ? this.update() : this.open()));
    });
    // A frame of the same origin shares this tab's `sessionStorage`, where it keeps the token.
    const preview = injectPreview();
    inject(DestroyRef).onDestroy(() => preview.exit());
  }

  /** For what is saved, since a title shows in menus and cards too. */
  reload(): void {
    this.post({ type: 'traverser:reload' });
  }

  protected update(): void {
    if (this.showsPage()) this.post({ type: 'traverser:update', changes: this.content() });
  }

  private get window(): Window | null {
    return this.frame().nativeElement.contentWindow;
  }

  private post(message: object): void {
    this.window?.postMessage(message, location.origin);
  }

  /** Unlike a new `src`, `replace` adds no step to the history. */
  private open(): void {
    const query = new URLSearchParams({ preview: this.token() });
    this.window?.location.replace(`${location.origin}${this.path()}?${query}`);
  }

  private showsPage(): boolean {
    // Once it has left for another site, the frame has no document that may be read.
    const shown = this.frame().nativeElement.contentDocument?.location;
    return shown?.pathname === encodeURI(this.path());
  }
}
