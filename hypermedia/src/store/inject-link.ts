import { computed, effect, inject, signal, untracked } from '@angular/core';
import { TraverserResource } from 'ngrx-traverser';
import { injectRegionAddress, TraverserCache } from 'ngrx-traverser/extend';
import { injectTrace } from './holder';
import { IDLE, LinkTracer, Relation, toStep } from './link-tracer';
import { isSameError } from './step-errors';

/** Relations, or a signal or a function that gives them. Null and undefined read nothing. */
export type RelationSource =
  Relation | readonly Relation[] | (() => Relation | readonly Relation[] | null | undefined);

/**
 * Reads the resource that relations lead to from the page's context, or inside a tile from the
 * tile's. Every resource on the way is loaded into the cache, and watched.
 *
 * @example
 * author = injectLink<User>('author');
 * found = injectLink<Results>(() => ({ relation: 'search', parameters: { q: this.text() } }));
 */
export function injectLink<T = unknown>(...relations: RelationSource[]): TraverserResource<T> {
  const shown = injectRegionAddress(injectLink);
  const [tracer, cache] = [inject(LinkTracer), inject(TraverserCache)];
  const sources = relations.map((source) => {
    if (typeof source === 'function') return source;
    const steps = [source].flat().map(toStep);
    return () => steps;
  });

  // `keep` and not `read`, which could request the page again right after the navigation loaded it.
  const pageChanges = signal(0);
  effect((onCleanup) => {
    const start = shown();
    if (!start) return;
    const wake = (): void => untracked(() => pageChanges.update((n) => n + 1));
    const reader = cache.keep(start, wake);
    onCleanup(() => reader.unsubscribe());
    wake();
  });

  const trace = injectTrace(() => {
    pageChanges();
    const start = shown();
    const given = sources.flatMap((source) => source());
    const known = given.filter((relation) => relation != null);
    return start && known.length === given.length ? tracer.trace(start, known.map(toStep)) : IDLE;
  });

  return {
    value: computed(() => trace().value as T | undefined),
    status: computed(() => trace().status),
    error: computed(() => trace().error, { equal: isSameError }),
    reload: () =>
      untracked(() => {
        const { addresses } = trace();
        for (const address of addresses.length ? addresses : [shown()]) {
          if (address) cache.reload(address);
        }
      }),
  };
}
