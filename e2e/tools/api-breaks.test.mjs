// Each case edits a copy of the released declarations, and asks what the edit breaks.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { findBreaks } from '../../scripts/api-breaks.mjs';
import { root } from '../../scripts/entry-points.mjs';

const released = join(root, 'api/released/ngrx-traverser.d.ts');
const scratch = join(root, 'out/api-test');

/** Replaces the first `from` that follows `place`. */
const edit = (place, from, to) => (text) => {
  const start = text.indexOf(place);
  const at = text.indexOf(from, start);
  assert.ok(start >= 0 && at >= 0, `The released file has no "${from}" after "${place}".`);
  return text.slice(0, at) + to + text.slice(at + from.length);
};
const add = (place, member) => edit(place, '{\n', `{\n${member}\n`);
const declare = (code) => (text) => `${text}\n${code}`;

// prettier-ignore
const BREAKS = {
  'withTitle is gone': [edit('function withTitle', 'withTitle', 'withHeading')],
  'CacheEntry is gone': [edit('', 'export declare interface CacheEntry', 'declare interface CacheEntry')],
  'Missing is no longer a value': [edit('', 'export declare class Missing', 'export type { Missing }; declare class Missing')],
  'BACKEND_BASE_URL was string, and is': [edit('const BACKEND_BASE_URL', '<string>', '<string | URL>')],
  'withMount needs more arguments': [edit('function withMount', 'at: string', 'at: string, name: string')],
  'withMount(at) was string': [edit('function withMount', 'at: string', 'at: `/${string}`')],
  'withMount(features) is gone': [edit('function withMount', '...features: TraverserFeature[]', 'feature?: TraverserFeature')],
  'withScrolling(options) is gone': [edit('function withScrolling', 'options?: ScrollingOptions', '')],
  'withScrolling needs more arguments': [edit('function withScrolling', 'options?', 'options')],
  'withGuard(guard)() has lost string': [edit('function withGuard', 'boolean | string', 'boolean')],
  'withGuard(guard)(target).view is gone': [edit('type GuardTarget', '"context"', '"context" | "view"')],
  'withResolver(resolver)(options) is gone': [edit('type ResolverFn', ', options: ResolveOptions', '')],
  'withPaging<T> is gone': [edit('function withPaging', '<T = AnyContext>(paging: Paging<T>)', '(paging: Paging)')],
  'injectTarget<T> was any, and is unknown': [edit('function injectTarget', 'AnyContext', 'unknown')],
  'injectTarget<T> was unknown, and is object': [edit('function injectTarget', '<T', '<T extends object')],
  'injectContext needs more arguments': [edit('', 'injectContext<T = AnyContext>()', 'injectContext<T = AnyContext>(marker: 1)')],
  'injectContext<M> is gone': [edit('', 'injectContext<M extends keyof MarkerTypes>(marker: M): Signal<MarkerTypes[M]>', 'injectContext(): never')],
  'injectResource().value() was T | undefined': [edit('interface TraverserResource', 'T | undefined', 'T | null | undefined')],
  'deepMerge() was any, and is unknown': [edit('function deepMerge', 'AnyContext', 'unknown')],
  'Traverser.getPrefix is gone': [edit('class Traverser ', 'getPrefix(): string', 'private getPrefix')],
  'Traverser.getPrefix is now protected': [edit('class Traverser ', 'getPrefix', 'protected getPrefix')],
  'Traverser.getPrefix() was string': [edit('class Traverser ', 'getPrefix(): string', 'getPrefix(): string | null')],
  'Traverser.getFullPath() was string': [add('class Traverser ', 'getFullPath(path: unknown): URL;')],
  'Traverser.traverse(navigate) has lost false': [edit('class Traverser ', 'boolean | TraverseOptions', 'TraverseOptions')],
  'Traverser.addView(options) is gone': [edit('    addView<', ', options?: ViewOptions<ContextOf<M>>', '')],
  'Traverser.target was BehaviorSubject': [edit('class Traverser ', 'BehaviorSubject<Target>', 'Observable<Target>')],
  'Traverser.constructor needs more arguments': [edit('class Traverser ', 'constructor()', 'constructor(store: Store)')],
  'Traverser.constructor is no longer accessible': [edit('class Traverser ', 'constructor', 'private constructor')],
  'Normalizer is now abstract': [edit('', 'class Normalizer', 'abstract class Normalizer')],
  'Normalizer.isKnown is now required': [add('class Normalizer', 'isKnown(): boolean;')],
  'StateTraverserModule.forRoot is gone': [edit('', 'static forRoot', 'static forApp')],
  'TraverserLink.onClick is gone': [edit('class TraverserLink ', 'protected onClick', 'private onClick')],
  'Writer.move is now required': [add('class Writer', 'abstract move(path: string): unknown;')],
  'Resolver.warm is now required': [add('class Resolver', 'warm(): void;')],
  'Resolver.resolve() has lost PromiseLike': [edit('class Resolver', ' | PromiseLike<AnyContext>', '')],
  'Writer.remove(path) was string': [edit('abstract remove', 'path: string', 'path: string | null')],
  'Marker.mark() has lost readonly string[]': [edit('class Marker', 'readonly string[]', 'string[]')],
  'Marker.mark() was string | readonly string[]': [edit('class Marker', 'readonly string[]', 'readonly string[] | null')],
  'Marker.mark() has lost string': [add('class Marker', 'abstract mark(context: any): string[];')],
  'CacheOptions.maxEntries is gone': [edit('interface CacheOptions', 'maxEntries', 'maxKeys')],
  'CacheOptions.maxEntries is now required': [edit('interface CacheOptions', 'maxEntries?', 'maxEntries')],
  'CacheOptions.name is now required': [add('interface CacheOptions', 'name: string;')],
  'ViewMapping.title is now required': [add('interface ViewMapping', 'title: string;')],
  'Target.locale is now required': [add('interface Target<', 'locale: string;')],
  'StateFirst.store is now readonly': [edit('interface StateFirst', 'store', 'readonly store')],
  'ResolveOptions.signal is now required': [add('interface ResolveOptions', 'signal: AbortSignal;')],
  'QueryParams[key] was string | string[]': [edit('type QueryParams', 'string[]', 'string[] | null')],
  'Outcome.error is gone': [edit('interface Outcome', 'error?', 'failure?')],
  'OfferedView.name is now optional': [edit('interface OfferedView', 'name:', 'name?:')],
  'ResourceStatus has lost "reloading"': [edit('type ResourceStatus', ' | "reloading"', '')],
  'PrefetchMode has lost "none"': [edit('type PrefetchMode', ' | "none"', '')],
  'TraverserSelectors.getView is gone': [edit('namespace TraverserSelectors', 'getView,', '')],
  'TraverserSelectors.getView(root) was object': [edit('function getView', 'object', '{ traversal: object }')],
  'TraverserActions.LoadTile is gone': [edit('namespace TraverserActions', 'LoadTile,', '')],
  'TraverserActions.Actions has lost EmptyTile': [edit('type Actions', '| EmptyTile', '')],
  'TraverserActions.Types.Watch is gone': [edit('enum Types', 'Watch =', 'Observe =')],
  'TraverserActions.Types.EmptyTile was "[Traversal] empty tile"': [edit('enum Types', 'empty tile', 'Empty tile')],
  'TraverserActions.LoadTile.type was "[Traversal] Load tile"': [edit('class LoadTile', 'Types.LoadTile', 'Types.Watch')],
  'TraverserActions.LoadTile.constructor(payload).id is now required': [edit('class LoadTile', '(payload: {', '(payload: { id: number;')],
  'TraverserLink has lost the selector area[traverseTo]': [edit('class TraverserLink ', ', area[traverseTo]', '')],
  'TraverserLink has lost the input prefetch': [edit('class TraverserLink ', '"alias": "prefetch"', '"alias": "preload"')],
  'TraverserLink[traverseTo] is now required': [edit('class TraverserLink ', '"required": false', '"required": true')],
  'TraverserLink[traverseTo] has lost null': [edit('class TraverserLink ', 'string | null', 'string')],
  'TraverserLinkActive has lost the exportAs name': [edit('class TraverserLinkActive', '"traverseToActive"', '"active"')],
  'TraverserOutlet has lost standalone': [edit('class TraverserOutlet', 'true, never>', 'false, never>')],
  'TraversalModule has lost the export TraverserButton': [(text) => text.replaceAll('typeof i4.TraverserButton', '')],
};

// prettier-ignore
const ADDITIONS = {
  'no change': [],
  'a new export': [declare('export declare function withUser(): TraverserFeature;')],
  'an optional parameter': [edit('function withResolver', 'ResolverFn', 'ResolverFn, options?: { perView?: boolean }')],
  'a parameter that becomes optional': [edit('function withPaging', 'paging:', 'paging?:')],
  'a wider parameter': [edit('function withMount', 'at: string', 'at: string | RegExp')],
  'a narrower result': [edit('function injectTraverseError', ' | undefined', '')],
  'a callback that is given more': [edit('type PermissionPolicy', 'target: Target', 'target: Target, user: string')],
  'an overload': [add('class Traverser ', 'getFullPath(url: URL): URL;')],
  'a type parameter with a default': [edit('class Traverser ', 'getQueryParams(): Observable<QueryParams>', 'getQueryParams<T = QueryParams>(): Observable<T>')],
  'an optional option': [add('interface CacheOptions', 'name?: string;'), add('interface ViewOptions', 'keepAlive?: boolean;')],
  'a wider option': [edit('interface CacheOptions', 'maxEntries?: number', 'maxEntries?: number | false'), edit('interface ViewOptions', 'permission?: string', 'permission?: string | string[]')],
  'a field of what users receive': [add('interface Outcome', 'id: number;'), add('interface ViewRequest', 'view: string;')],
  'a field of an event': [add('interface NavigationStep', 'region?: string;'), add('class LoadTile', 'readonly id: number;')],
  'a new name in a list': [edit('interface PendingWrite', '"save"', '"save" | "move"'), edit('type PrefetchMode', '"none"', '"none" | "idle"')],
  'a new action': [
    add('enum Types', 'Move = "[Traversal] Move",'),
    declare('declare class Move { readonly type = Types.Move; }'),
    edit('type Actions', '=', '= Move |'),
    edit('type TraverserEvent', '=', '= Move |'),
  ],
  'a method of Traverser': [add('class Traverser ', 'move(path: string): Promise<WriteOutcome>;')],
  'a generic overload that subclasses need not fit': [add('class Marker', 'abstract mark<R extends string = string>(context: any): NoInfer<R>;')],
  'a subtype from a dependency': [edit('class Traverser ', 'events: Observable', 'events: Subject')],
  'an optional method of Writer': [add('class Writer', 'move?(path: string): unknown;')],
  'an optional parameter of Writer': [edit('class Writer', 'body: AnyContext', 'body: AnyContext, options?: WriteOptions')],
  'an optional parameter of a constructor': [add('class BasicHttpResolver', 'constructor(http?: object, url?: string);')],
  'a memoized selector': [edit('', 'function getView(root: object): string', "const getView: import('@ngrx/store').MemoizedSelector<object, string>")],
  'a function that becomes a constant': [edit('', 'function withAnnouncements():', 'const withAnnouncements: () =>')],
  'other private members': [edit('class Traverser ', 'private ', '#private; private other; private static ')],
  'other ɵ members': [edit('interface TraverserFeature', 'ɵproviders', 'ɵkind: 1; ɵothers')],
  'a renamed type that is not exported': [(text) => text.replaceAll('MaxAgeFn', 'AgeOf')],
  'a wider input': [edit('class TraverserLink ', 'string | null', 'string | URL | null')],
  'a further selector': [edit('class TraverserLink ', 'a[traverseTo],', 'a[traverseTo], a[goTo],')],
};

rmSync(scratch, { recursive: true, force: true });
mkdirSync(scratch, { recursive: true });
const original = readFileSync(released, 'utf8');

function pairOf(edits, name) {
  const present = join(scratch, `${name}.d.ts`);
  writeFileSync(
    present,
    edits.reduce((text, apply) => apply(text), original),
  );
  return { released, present };
}

// One program for all the cases, since reading Angular's types takes longest.
const cases = Object.entries({ ...BREAKS, ...ADDITIONS });
const results = findBreaks(cases.map(([, edits], index) => pairOf(edits, index)));

cases.forEach(([name], index) => {
  const found = results[index];
  if (name in ADDITIONS) return test(`passes ${name}`, () => assert.deepEqual(found, []));
  test(`finds that ${name}`, () => {
    assert.ok(
      found.some((each) => each.startsWith(name)),
      `It found: ${found.slice(0, 5).join('; ')}`,
    );
  });
});

test('refuses declarations that do not compile, since their types would be any', () => {
  const pair = pairOf([edit('function withMount', 'string', 'Unheard')], 'unresolved');
  assert.match(findBreaks([pair])[0][0], /Cannot find name 'Unheard'/);
});
