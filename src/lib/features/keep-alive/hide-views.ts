import { InjectionToken } from '@angular/core';

/** Hides the view on show if it has `keepAlive`. It is for a router that is about to destroy the outlet. */
export const HIDE_VIEWS = /* @__PURE__ */ new InjectionToken<() => void>('HIDE_VIEWS');
