import { ApplicationRef, inject, InjectionToken } from '@angular/core';
import { defaultIfEmpty, defer, from, map, Observable } from 'rxjs';
import { Load, Stored } from '../actions/internal-actions';
import { Address, DEFAULT_VIEW, splitAddress, viewSuffix } from '../address/address';
import { parseAddress } from '../address/parse';
import { failure } from '../errors/failure';
import { Addresses } from '../mounts/addresses';
import { Answer } from '../mounts/answer';
import { Mounts } from '../mounts/mounts';
import { Resolver } from '../mounts/resolver';
import { isTicking } from '../store/is-ticking';
import { andThen, firstValue, observe } from '../async/later';
import { Invalidations } from './invalidations';

/** Wraps every call of a Resolver. Each subscription to `request` calls it anew. */
export type RequestHook = (request: Observable<Answer>, address: Address) => Observable<Answer>;

export const REQUEST_HOOKS = /* @__PURE__ */ new InjectionToken<RequestHook[]>('REQUEST_HOOKS');

/** Gives the function that asks a key's Resolver, and emits what to store of its answer. */
export function injectCallResolver(): (load: Load) => Observable<Stored[]> {
  const application = inject(ApplicationRef);
  const mounts = inject(Mounts);
  const addresses = inject(Addresses);
  const invalidations = inject(Invalidations);
  const hooks = inject(REQUEST_HOOKS, { optional: true }) ?? [];

  function resolve({ key, path, viewPath, query }: Address, reload: boolean): unknown {
    const resolver = mounts.provided(path, Resolver);
    const view = viewPath || viewSuffix(key).slice(3) || DEFAULT_VIEW;
    if (resolver) return resolver.resolve(mounts.pathWithin(path), view, query, { reload });
    if (mounts.of(path) === mounts.root && mounts.others.length) {
      throw { status: 404, message: `No backend is mounted at ${path}.` };
    }
    throw failure(
      3,
      ngDevMode && `There is no Resolver for ${path}. Add withHttpBackend() or withResolver().`,
    );
  }

  function redirectIn({ location, context }: Answer, asked: Address): Address | undefined {
    const found = location && addresses.parseLocation(location, asked);
    // With a context, only another path is a redirect: an interceptor may have added to the query.
    if (!found || found.error || (context !== undefined && found.path === asked.path))
      return undefined;
    const { query } = splitAddress(location)[1] === undefined ? asked : found;
    const moved = parseAddress(`${found.path}?${query}`);
    const key = moved.key + viewSuffix((found.viewPath ? found : asked).key);
    return { ...moved, key, viewPath: found.viewPath, fragment: found.fragment };
  }

  function entriesOf(answer: Answer, asked: Address, askedAt: number): Stored[] {
    if (answer.toEntry) return [answer.toEntry(asked, addresses)];
    const { context, url, headers } = answer;
    const movedTo = redirectIn(answer, asked);
    if (!movedTo) {
      if (context !== undefined) return [{ key: asked.key, context, url, headers }];
      throw {
        kind: 'bad-response',
        message: `The Resolver gave no context for ${asked.path}. Give a JSON value, or throw.`,
      };
    }
    // The target's context may come from the browser's HTTP cache, or from before a clean.
    const broughtContext =
      context !== undefined &&
      !invalidations.needsReload(movedTo) &&
      invalidations.timeOf(movedTo.path) < askedAt;
    const redirect = { key: asked.key, movedTo, broughtContext };
    return broughtContext ? [{ key: movedTo.key, context, url, headers }, redirect] : [redirect];
  }

  return ({ address, reload }) => {
    const askedAt = Date.now();
    const bypassesCache = reload || invalidations.needsReload(address);
    const request = defer(() => {
      // An interceptor may set a loading flag, which must not change during change detection.
      const start = isTicking(application) ? from(Promise.resolve()) : undefined;
      return observe(andThen(start, () => firstValue(resolve(address, bypassesCache))));
    }).pipe(map((given) => (given instanceof Answer ? given : new Answer(given))));
    return hooks
      .reduce((inner, hook) => hook(inner, address), request)
      .pipe(
        // A hook that completes without an answer must fail the load, or its readers wait for ever.
        defaultIfEmpty(new Answer(undefined)),
        map((answer) => entriesOf(answer, address, askedAt)),
      );
  };
}
