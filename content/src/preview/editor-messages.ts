import { inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Store } from '@ngrx/store';
import { TraverserActions, ɵBrowserTab as BrowserTab } from 'ngrx-traverser';
import { formatAddress, TraverserPage } from 'ngrx-traverser/extend';
import { fromEvent } from 'rxjs';
import { injectPreview } from './preview';

interface EditorMessage {
  readonly type?: unknown;
  readonly changes?: unknown;
}

/** Applies what a window of the editor posts, for as long as the preview lasts. */
export function followEditor(editorOrigin: string): void {
  const { window } = inject(BrowserTab);
  const { token } = injectPreview();
  const store = inject(Store);
  const page = inject(TraverserPage);
  if (!window) return;

  function apply({ type, changes }: EditorMessage): void {
    if (type === 'traverser:reload') {
      // A draft shows in menus and listings too.
      store.dispatch(new TraverserActions.CleanTraverserResources(['*']));
    } else if (type === 'traverser:update' && page.address?.key) {
      const path = formatAddress(page.address);
      // Anything but fields would replace the whole page. `undefined` gets the action's own error.
      const fields = Object(changes) === changes && !Array.isArray(changes) ? changes : undefined;
      store.dispatch(new TraverserActions.UpdateTraverserResource({ path, changes: fields }));
    }
  }

  fromEvent<MessageEvent>(window, 'message')
    .pipe(takeUntilDestroyed())
    .subscribe(({ origin, data }) => token() && origin === editorOrigin && apply(Object(data)));
}
