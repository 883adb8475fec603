import {
  ChangeDetectionStrategy,
  Component,
  inject,
  InjectionToken,
  Provider,
} from '@angular/core';
import { startDevtools } from './start-devtools';

const START = /* @__PURE__ */ new InjectionToken<() => void>('START_DEVTOOLS');

/**
 * A button that opens a panel with the cache, the writes, the navigations and the lookup. Put it in
 * the root component's template. In a production build it is an empty element.
 */
@Component({
  selector: 'traverser-devtools',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // An empty box would still take a cell of a grid, or a gap.
  host: { '[style.display]': '"contents"' },
  template: '',
})
export class TraverserDevtools {
  constructor() {
    const start = inject(START, { optional: true });
    if (start) start();
    // The import must stand in this very branch. Elsewhere esbuild emits its chunk, used or not.
    else if (ngDevMode) startDevtools(() => import('ngrx-traverser/devtools/panel'));
  }
}

/**
 * Keeps `<traverser-devtools />` in a production build, where every visitor can open it.
 *
 * @param loadPanel the application imports the panel itself, so that no other build has its chunk
 * @example
 * provideDevtoolsInProduction(() => import('ngrx-traverser/devtools/panel'))
 */
export function provideDevtoolsInProduction(loadPanel: () => Promise<object>): Provider {
  return { provide: START, useValue: () => startDevtools(loadPanel) };
}
