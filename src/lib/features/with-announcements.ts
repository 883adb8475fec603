import { DestroyRef, inject, provideEnvironmentInitializer } from '@angular/core';
import { ofType } from '@ngrx/effects';
import { ERASED, STATE_REPLACED } from '../actions/internal-actions';
import { focusedElement, queryDeep } from '../dom/shadow-dom';
import { TraversalStore } from '../store/traversal-store';
import { RenderedPages, Change } from './browser/rendered-pages';
import { elementAt } from './browser/fragment';
import { injectWindow } from './browser/inject-window';
import { LiveRegion } from './browser/live-region';
import { holdsFocus, moveFocus } from './browser/move-focus';
import { PageTitle } from './browser/page-title';
import { feature, TraverserFeature } from './feature';

/**
 * After each navigation but the first, moves the focus to the new view, or to the fragment's
 * element, and has screen readers read the page's title.
 */
export function withAnnouncements(): TraverserFeature {
  return feature(provideEnvironmentInitializer(announcePages));
}

function announcePages(): void {
  const document = injectWindow()?.document;
  if (!document) return;
  const title = inject(PageTitle);
  const region = new LiveRegion(document);
  let undoFocus: (() => void) | undefined;

  inject(RenderedPages).listen(({ address, change, view, isNewView, isFirst }) => {
    const isStill = change === 'nothing' || change === 'tiles';
    if (isFirst || !view || (isStill && !isNewView)) return;

    if (!keepsFocus(view, isNewView, change)) {
      const staysPut = change === 'fragment' && !isNewView && address.fragment;
      const next = elementAt(document, address.fragment) ?? (staysPut ? undefined : view);
      if (next) undoFocus = moveFocus(next) ?? undoFocus;
    }
    if (isNewView || change !== 'fragment') {
      region.say(() => title.text() ?? (queryDeep(view, 'h1')?.textContent || document.title));
    }
  });
  // Clear the text on a logout, because the title may be private.
  inject(TraversalStore)
    .actions.pipe(ofType(ERASED, STATE_REPLACED))
    .subscribe(() => region.clear());
  inject(DestroyRef).onDestroy(() => {
    region.remove();
    undoFocus?.();
  });
}

/** Whether to leave the focus alone: a new view has set it, or the user is typing the query in a field. */
function keepsFocus(view: HTMLElement, isNewView: boolean, change: Change): boolean {
  if (isNewView) return holdsFocus(view);
  const focused = focusedElement(view.ownerDocument);
  return change === 'query' && !!focused?.matches('input, select, textarea, :read-write');
}
