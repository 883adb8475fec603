import { isPlatformServer } from '@angular/common';
import {
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  inject,
  PLATFORM_ID,
} from '@angular/core';
import { Projection, WrappedView } from '../../directives/region-view';
import { VIEW_SCOPE } from '../../views/view-scope';

/** Tells the page's view from those of the tiles in the same wrapper. */
const TILE = 'data-tile';

/**
 * Lets the view in a wrapper's `<ng-content>` hydrate. Angular cannot hydrate a component that was
 * given its content by hand (NG0503), so the wrapper is rendered afresh around the server's view.
 */
export function hydratedProjection(): Projection {
  const application = inject(ApplicationRef);
  const isServer = isPlatformServer(inject(PLATFORM_ID));

  return (container, injector, createWrapper) => {
    const tile = injector.get(VIEW_SCOPE).region.tile ?? '';
    const outlet: Element = container.element.nativeElement.parentNode;
    const rendered = Array.from(outlet.querySelectorAll('traverser-view[ngh]'));
    const holder = createComponent(WrappedView, {
      environmentInjector: injector.get(EnvironmentInjector),
      elementInjector: injector,
      hostElement: rendered.find((element) => element.getAttribute(TILE) === tile),
    });
    const element: Element = holder.location.nativeElement;
    if (!isServer) {
      container.insert(holder.hostView);
      return void createWrapper(element);
    }

    // Not in the container, or the browser would expect its element beside the wrapper's.
    element.setAttribute(TILE, tile);
    const wrapper = createWrapper(element);
    wrapper.location.nativeElement.setAttribute('ngSkipHydration', '');
    wrapper.onDestroy(() => holder.destroy());
    application.attachView(holder.hostView);
    holder.hostView.markForCheck();
  };
}
