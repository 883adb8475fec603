import { InjectionToken } from '@angular/core';
import { ContentBackendOptions } from './settings';

/** Gives the session's token to the backend that issued it, and nothing to any other. */
export const SESSION_TOKEN = /* @__PURE__ */ new InjectionToken<
  (backend: ContentBackendOptions) => string | undefined
>('SESSION_TOKEN');
