import { inject } from '@angular/core';
import { ɵonReset as onReset, ɵResets as Resets } from 'ngrx-traverser';
import { cutPrefix, joinPaths } from 'ngrx-traverser/extend';
import { catchError, defer, map, Observable, of, switchMap, tap } from 'rxjs';
import { ContentApi } from '../content/content-api';
import { at, textAt } from '../shared/json';
import { claimsOf } from '../shared/jwt';

/** Before plone.restapi 8, unlocking and refreshing were services of their own. */
const LOCK_SERVICE = /\/@(lock|unlock|refresh-lock)$/;

/** The tokens of the locks that the user has taken, in memory alone. Make it in an injection context. */
export class Locks {
  private readonly api = inject(ContentApi);
  private readonly resets = inject(Resets);
  /** By the path of the content. */
  private held = new Map<string, { readonly token: string; readonly user?: string }>();

  constructor() {
    onReset(() => (this.held = new Map()));
  }

  /** For a write to content, or to one of its services. */
  headersFor(path: string): Record<string, string> {
    const lock = this.held.get(contentOf(path));
    return lock && lock.user === this.user() ? { 'Lock-Token': lock.token } : {};
  }

  /** The locks at and below a path go with their content. */
  follow(from: string, to: string): void {
    for (const [path, lock] of [...this.held]) {
      const rest = cutPrefix(path, from);
      if (!rest) continue;
      this.held.delete(path);
      this.held.set(joinPaths(to, rest), lock);
    }
  }

  /** Notes what the answer to a call says of a lock. */
  watch(path: string, method: string, call: Observable<unknown>): Observable<unknown> {
    if (!LOCK_SERVICE.test(path)) return call;
    const isTaking = method === 'POST' && path.endsWith('/@lock');
    return defer(() => {
      // An answer that comes after a reset goes into the old map.
      const [held, user, content] = [this.held, this.user(), contentOf(path)];
      const note = (info: unknown, wasFree: boolean): void => {
        const token = textAt(info, 'token');
        // Plone answers with the lock that is there, and the token of someone else's would override it.
        const isOwn = isTaking && (user ? textAt(info, 'creator') === user : wasFree);
        if (token && isOwn) held.set(content, { token, user });
        else if (token !== held.get(content)?.token) held.delete(content);
      };
      return (isTaking && !user ? this.isFree(path) : of(false)).pipe(
        switchMap((wasFree) => call.pipe(tap((info) => note(info, wasFree)))),
      );
    });
  }

  /** Unknown where the backend is reached with a cookie or by Basic authentication. */
  private user(): string | undefined {
    return textAt(claimsOf(this.api.token()), 'sub');
  }

  private isFree(path: string): Observable<boolean> {
    return this.resets.unlessReset(this.api.send('GET', path, { reload: true })).pipe(
      map(({ body }) => at(body, 'locked') !== true),
      catchError((thrown: unknown) => {
        if (at(thrown, 'status') === 404) return of(true);
        throw thrown;
      }),
    );
  }
}

function contentOf(path: string): string {
  return path.replace(/\/@.*/, '') || '/';
}
