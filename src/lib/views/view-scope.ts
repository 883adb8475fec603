import { InjectionToken, Signal } from '@angular/core';
import type { Region, RegionSnapshot } from './region';

/** What a view, and everything inside it, knows of the page or the tile that shows it. */
export interface ViewScope {
  readonly region: Region;
  /** It stops following the region once the view is about to be destroyed. */
  readonly snapshot: Signal<RegionSnapshot>;
  /** The component, where this is the scope of a wrapper. */
  readonly wrapper?: unknown;
}

export const VIEW_SCOPE = /* @__PURE__ */ new InjectionToken<ViewScope>('VIEW_SCOPE');
