import { inject, NgZone } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Store } from '@ngrx/store';
import { TraverserActions, ɵBrowserTab as BrowserTab } from 'ngrx-traverser';
import { formatAddress, TraverserPage } from 'ngrx-traverser/extend';
import { concatMap, filter, fromEvent, map, startWith, take } from 'rxjs';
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
  const zone = inject(NgZone);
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

  // An editor posts when its frame has loaded, which may be before the first page shows.
  const shown = page.changes.pipe(
    startWith(null),
    filter(() => !!page.address),
    take(1),
  );
  fromEvent<MessageEvent>(window, 'message')
    .pipe(
      filter(({ origin }) => origin === editorOrigin),
      concatMap(({ data }) => shown.pipe(map((): EditorMessage => Object(data)))),
      takeUntilDestroyed(),
    )
    .subscribe((message) => token() && zone.run(() => apply(message)));
}
