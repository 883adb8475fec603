import { LocationStrategy } from '@angular/common';
import { inject, InjectionToken } from '@angular/core';

/** Names the database, the channel and the lock. Applications on one origin differ in their base href. */
export const STORAGE_NAME = /* @__PURE__ */ new InjectionToken<string>('STORAGE_NAME', {
  factory: () =>
    `ngrx-traverser:${
      inject(LocationStrategy)
        .getBaseHref()
        .replace(/^[a-z]+:\/\/[^/]*/, '') || '/'
    }`,
});
