import { isPlatformBrowser } from '@angular/common';
import {
  afterNextRender,
  ApplicationRef,
  createComponent,
  DestroyRef,
  ElementRef,
  EnvironmentInjector,
  inject,
  PLATFORM_ID,
} from '@angular/core';
import { Traverser, TraverserEvent } from 'ngrx-traverser';
import { ReplaySubject, Timestamp, timestamp } from 'rxjs';
import { Launcher } from './launcher';

/** A navigation has four events, and more if it is redirected. */
const MAX_EVENTS = 400;

/** Records the navigations from now on, and shows the button in the element that is being created. */
export function startDevtools(loadPanel: () => Promise<object>): void {
  if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const application = inject(ApplicationRef);
  const environmentInjector = inject(EnvironmentInjector);
  const destroyRef = inject(DestroyRef);

  const events = new ReplaySubject<Timestamp<TraverserEvent>>(MAX_EVENTS);
  const recording = inject(Traverser).events.pipe(timestamp(performance)).subscribe(events);
  destroyRef.onDestroy(() => recording.unsubscribe());

  afterNextRender(() => {
    // Not `ViewEncapsulation.ShadowDom`, which copies the application's component styles in.
    const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
    const hostElement = host.ownerDocument.createElement('div');
    root.replaceChildren(hostElement);
    const launcher = createComponent(Launcher, { environmentInjector, hostElement });
    launcher.setInput('loadPanel', loadPanel);
    launcher.setInput('events', events);
    application.attachView(launcher.hostView);
    destroyRef.onDestroy(() => launcher.destroy());
  });
}
