import { inject, InjectionToken } from '@angular/core';
import { ɵfailure as failure } from 'ngrx-traverser';

/** Which backend a session is with, and where it keeps its token. */
export interface ContentSessionOptions {
  /** The mount of the backend. It is needed only where there are several. */
  readonly at?: string;
  /**
   * Where the token outlives a reload, as in `() => sessionStorage`. It is asked once, in an
   * injection context, and never on a server. By default the token is in memory alone.
   */
  readonly storage?: () => Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
}

export const SESSION_OPTIONS = /* @__PURE__ */ new InjectionToken<ContentSessionOptions[]>(
  'SESSION_OPTIONS',
);

export function injectSessionOptions(): ContentSessionOptions {
  const [options, second] = inject(SESSION_OPTIONS);
  if (!second) return options;
  throw failure(
    680,
    'withContentSession() is given twice. Give the other backend a token of its own.',
  );
}
