import { InjectionToken } from '@angular/core';

/** Which writes are stored, and how tabs log in. */
export interface OfflineWritesOptions {
  /** Gives false for a path whose writes go out at once, as they would without this feature. */
  readonly when?: (path: string) => boolean;
  /** Each tab has its own token, as in `sessionStorage`, so a login in another holds no writes up. */
  readonly loginPerTab?: boolean;
}

export const WRITE_SETTINGS = /* @__PURE__ */ new InjectionToken<Required<OfflineWritesOptions>>(
  'WRITE_SETTINGS',
);
