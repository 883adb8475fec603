import { inject, Injectable, InjectionToken } from '@angular/core';
import { defer, map, Observable } from 'rxjs';
import { Address, DEFAULT_VIEW, joinPaths, splitAddress } from '../address/address';
import { parseAddress } from '../address/parse';
import { failure } from '../errors/failure';
import { Addresses } from '../mounts/addresses';
import { Answer } from '../mounts/answer';
import { firstValue } from '../store/later';
import { Mounts, pathWithin } from '../mounts/mounts';

/** Wraps every call of a Resolver. Each subscription to `request` calls it anew. */
export type RequestWrapper = (request: Observable<Answer>, address: Address) => Observable<Answer>;

export const REQUEST_WRAPPERS = /* @__PURE__ */ new InjectionToken<RequestWrapper[]>(
  'REQUEST_WRAPPERS',
);

/** An answer, and the address that it belongs to if that is not the one asked for. */
export interface Reply {
  readonly answer: Answer;
  readonly moved?: Address;
}

/** Asks a key's Resolver. Only the loader uses it. */
@Injectable({ providedIn: 'root' })
export class Requester {
  private readonly mounts = inject(Mounts);
  private readonly addresses = inject(Addresses);
  private readonly wrappers = inject(REQUEST_WRAPPERS, { optional: true }) ?? [];

  request(address: Address, reload: boolean): Observable<Reply> {
    const call = firstValue(() => this.call(address, reload)).pipe(
      map((given) => (given instanceof Answer ? given : new Answer(given))),
    );
    return defer(() => this.wrappers.reduce((inner, wrap) => wrap(inner, address), call)).pipe(
      map((answer) => {
        const moved = this.redirectOf(address, answer);
        if (moved || answer.context !== undefined) return { answer, moved };
        const message = `The Resolver gave no context for ${address.path}. Give a JSON value, or throw.`;
        throw { kind: 'bad-response', message };
      }),
    );
  }

  private call({ path, viewPath, query }: Address, reload: boolean): unknown {
    const resolver = this.mounts.resolverOf(path);
    const mount = this.mounts.of(path);
    if (resolver) {
      return resolver.resolve(pathWithin(mount, path), viewPath || DEFAULT_VIEW, query, { reload });
    }
    if (mount === this.mounts.root && this.mounts.others.length) {
      throw { status: 404, message: `No backend is mounted at ${path}.` };
    }
    throw failure(3, `There is no Resolver for ${path}. Add withHttpBackend() or withResolver().`);
  }

  private redirectOf(asked: Address, { location, context }: Answer): Address | undefined {
    if (!location) return undefined;
    const written = /^\/(?!\/)/.test(location)
      ? joinPaths(this.mounts.of(asked.path).at, location)
      : location;
    const found = this.addresses.parse(written, () => asked);
    // With a context, only another path is a redirect: an interceptor may have added to the query.
    if (found.error || (context !== undefined && found.path === asked.path)) return undefined;
    const { query } = splitAddress(location)[1] === undefined ? asked : found;
    const { viewPath, fragment } = found;
    return { ...parseAddress(`${found.path}?${query}`), viewPath, fragment };
  }
}
