import { inject } from '@angular/core';
import { PendingWrite } from '../actions/internal-write-actions';
import { Types } from '../actions/types';
import { WriteOptions, WriteRequest } from '../actions/write-actions';
import { parseAddress } from '../address/parse';
import { idQuery, leavesQueryOpen, namesPage, Written } from '../address/write-address';
import { failure } from '../errors/failure';
import { Addresses } from '../mounts/addresses';
import { Mounts } from '../mounts/mounts';
import { isDictionary } from '../reducers/json';
import { TraversalStore } from '../store/traversal-store';
import { jsonCopy } from './json-copy';
import { Resources } from './resources';
import { Writers } from './writers';

/** Gives the function that makes the write that an action asks for. It throws if that cannot be sent. */
export function injectCheckWrite(): (request: WriteRequest, id: number) => PendingWrite {
  const store = inject(TraversalStore);
  const addresses = inject(Addresses);
  const mounts = inject(Mounts);
  const resources = inject(Resources);
  const writers = inject(Writers);

  function destinationOf(text: string, given: string | undefined): Written {
    const { path, error, query: own } = addresses.parse(text);
    if (error) throw badAddress(error.message);
    if (!text.trim()) throw badAddress('The address is empty. Give one such as ".".');

    const { page } = store.state;
    const idParams = resources.idParamsOf(path);
    const isImplied = given === undefined && leavesQueryOpen(text);
    const isPage = isImplied && namesPage(text, page);
    const { query, error: fault } = parseAddress(`${path}?${isPage ? page.query : (given ?? own)}`);
    if (fault) throw badAddress(fault.message);

    // From `?ref=dev`, `..` could mean that branch or the default one, and a guess may destroy data.
    const isNearby = isImplied && !isPage && page && mounts.of(page.path) === mounts.of(path);
    const ids = isNearby && idQuery(page.query, idParams);
    if (ids) throw badAddress(`"${text}" drops the page's ${ids}. Write "${text}?${ids}".`);

    // A Writer that ignores the query would delete all of `/items` for `/items?id=3`.
    if (!writers.of(path).readsQuery && query && (!isPage || idQuery(query, idParams))) {
      throw badAddress(
        `The Writer might ignore "?${query}". Have it send options.query, and set its readsQuery.`,
      );
    }
    return { path, ...(query && { query }), ...(idParams && { idParams }) };
  }

  return ({ type, payload }, id) => {
    if (type === Types.CreateResource) {
      const to = destinationOf(payload?.parent, payload?.query);
      return { id, kind: 'create', ...to, changes: jsonCopy(payload.body) };
    }
    const to = destinationOf(payload?.path, payload?.query);
    if (type === Types.DeleteResource) return { id, kind: 'delete', ...to };
    const changes = jsonCopy(payload.changes);
    return { id, kind: 'save', ...to, changes, ...checkReplace(payload, changes) };
  };
}

function checkReplace({ replace = [] }: WriteOptions, changes: unknown): WriteOptions {
  const isField = (name: string): boolean => isDictionary(changes) && Object.hasOwn(changes, name);
  if (Array.isArray(replace) && replace.every(isField))
    return replace.length ? { replace: [...replace] } : {};
  throw failure(308, ngDevMode && 'replace must be a list of top-level fields of the changes.');
}

function badAddress(message: string): Error {
  return Object.assign(failure(301, message), { kind: 'bad-address' });
}
