import { DestroyRef, inject } from '@angular/core';
import { UrlSerializer } from '@angular/router';
import { splitAddress } from 'ngrx-traverser/extend';
import { decodeName, encodeName, escapeStrayPercents, namesIn } from './paths';
import { RouteTable } from './route-table';

interface UrlParts {
  /** The segments of the traversal route's own path. */
  readonly start: string[];
  readonly names: string[];
  /** Named outlets, query and fragment. */
  readonly ending: string;
}

type Tables = Set<() => RouteTable>;

/** On a server, one serializer given with `useValue` is shared by the applications of all requests. */
const tablesOf = /* @__PURE__ */ new WeakMap<UrlSerializer, Tables>();

/**
 * Makes the Router read the path below a traversal route as plain names. Otherwise it takes `(` for
 * an outlet and `;` for a matrix parameter, and goes to `/` when it meets a lone `%`.
 *
 * This patches the application's `UrlSerializer`, which Angular does not support. There is no other
 * way: only the serializer sees a URL before it is parsed, and a provider cannot wrap another one.
 * Ours would replace an earlier custom serializer, and a later `RouterModule.forRoot` would replace
 * ours. The spec fails when Angular changes any of this.
 */
export function protectNames(table: () => RouteTable): void {
  const serializer = inject(UrlSerializer);
  const tables = tablesOf.get(serializer) ?? patch(serializer);
  tablesOf.set(serializer, tables.add(table));
  inject(DestroyRef).onDestroy(() => tables.delete(table));
}

function patch(serializer: UrlSerializer): Tables {
  const tables: Tables = new Set();
  const split = (url: string): UrlParts | undefined => {
    for (const table of tables) {
      const parts = partsOf(url, table());
      if (parts) return parts;
    }
    return undefined;
  };
  const parse = serializer.parse.bind(serializer);
  const serialize = serializer.serialize.bind(serializer);

  serializer.parse = (url) => {
    const parts = /[();%]|\/\//.test(url) && split(url);
    return parse(parts ? escapeNames(parts) : url);
  };
  serializer.serialize = (tree) => {
    const url = serialize(tree);
    // `Location` drops a final `/index.html`, which is an ordinary name here.
    return url.includes('/index.html') && split(url)
      ? url.replace(/^([^?#]*\/index)\.html(?=$|[?#])/, '$1%2Ehtml')
      : url;
  };
  return tables;
}

function escapeNames({ start, names, ending }: UrlParts): string {
  const escaped = names.map((name) => encodeName(decodeName(name)));
  return `/${[...start, ...escaped].join('/')}${escapeStrayPercents(ending)}`;
}

/** Undefined if the URL does not belong to a traversal route. */
function partsOf(url: string, table: RouteTable): UrlParts | undefined {
  const path = withoutOutlets(splitAddress(url)[0], table.outletNames);
  const segments = namesIn(path);
  const mapping = table.mappingAt(segments.map((segment) => decodeName(segment.split(';')[0])));
  if (!mapping) return undefined;
  const names = segments.splice(mapping.path.length);
  return { start: segments, names, ending: url.slice(path.length) };
}

/** Cuts off a final `(name:…)`, but only if the Router has an outlet of that name. */
function withoutOutlets(path: string, outletNames: ReadonlySet<string>): string {
  for (const { 1: name, index } of path.matchAll(/\/?\((?:[^()]*?\/\/)?([^/():]+):/g)) {
    if (outletNames.has(name) && path.endsWith(')')) return path.slice(0, index);
  }
  return path;
}
