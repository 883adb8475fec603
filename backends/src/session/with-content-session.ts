import { inject, provideEnvironmentInitializer } from '@angular/core';
import { TraverserFeature, withMount, withUser } from 'ngrx-traverser';
import { feature } from 'ngrx-traverser/extend';
import { SESSION_TOKEN } from '../content/session-token';
import { ContentBackendOptions } from '../content/settings';
import { ContentSession } from './content-session';
import { ContentSessionOptions, SESSION_OPTIONS } from './options';
import { SessionApi } from './session-api';
import { TokenStorage } from './token-storage';

/**
 * Provides `ContentSession`, for the backend of `withPlone` or `withGuillotina`. Its token goes with
 * that backend's requests, and its user is a `withUser`.
 *
 * @example
 * withContentSession({ storage: () => sessionStorage })
 */
export function withContentSession(options: ContentSessionOptions = {}): TraverserFeature {
  return withMount(
    '/',
    feature(
      { provide: SESSION_OPTIONS, multi: true, useValue: options },
      { provide: SESSION_TOKEN, useFactory: injectTokenFor },
      SessionApi,
      TokenStorage,
      ContentSession,
      // A wrong set-up then stops the start, which a fault in `withUser` does not.
      provideEnvironmentInitializer(() => inject(ContentSession)),
    ),
    withUser(() => inject(ContentSession).liveLogin()?.user ?? null),
  );
}

function injectTokenFor(): (backend: ContentBackendOptions) => string | undefined {
  const [session, api] = [inject(ContentSession), inject(SessionApi)];
  return (backend) => (backend === api.backend && session.token()) || undefined;
}
