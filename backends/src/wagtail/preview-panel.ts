import { ApplicationRef, DOCUMENT, inject, Injector } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { injectPreview } from 'ngrx-traverser/content';
import { fromEvent, Observable, switchMap, take, timer } from 'rxjs';
import { numberAt, textAt } from '../shared/json';
import { WAGTAIL_SETTINGS } from './settings';

/**
 * After each edit, the admin's preview panel loads the page into a second frame, and passes the scroll
 * position on from the first. If the frames do not answer, it shows the edit ten seconds late.
 */
export function answerPreviewPanel(): void {
  const window = inject(DOCUMENT).defaultView;
  if (!window?.parent || window.parent === window || !injectPreview().token()) return;
  const injector = inject(Injector);
  const { origin } = window.location;
  const adminOrigin = new URL(inject(WAGTAIL_SETTINGS).origin, origin).origin;
  const post = (type: string, position?: object): void =>
    window.parent.postMessage({ wagtail: { type, origin, ...position } }, adminOrigin);

  fromEvent<MessageEvent<unknown>>(window, 'message')
    .pipe(takeUntilDestroyed())
    .subscribe(({ origin: sender, data }) => {
      const type = sender === adminOrigin && textAt(data, 'wagtail', 'type');
      if (type === 'w-preview:get-scroll-position') {
        post('w-preview:set-scroll-position', { x: window.scrollX, y: window.scrollY });
      } else if (type === 'w-preview:set-scroll-position') {
        const [left, top] = [numberAt(data, 'wagtail', 'x'), numberAt(data, 'wagtail', 'y')];
        window.scrollTo({ left, top, behavior: 'instant' });
      }
    });

  // The panel listens once the frame has loaded, and the page can scroll once it is rendered.
  const loaded: Observable<unknown> =
    window.document.readyState === 'complete' ? timer(0) : fromEvent(window, 'load');
  loaded
    .pipe(
      take(1),
      switchMap(() => injector.get(ApplicationRef).whenStable()),
      takeUntilDestroyed(),
    )
    .subscribe(() => post('w-preview:request-scroll'));
}
