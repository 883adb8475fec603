import { inject, InjectionToken, provideEnvironmentInitializer } from '@angular/core';
import { ofType } from '@ngrx/effects';
import { STATE_REPLACED, VARIANT_CHANGED } from '../actions/internal-actions';
import { EVERYTHING } from '../address/pattern';
import { failure } from '../errors/failure';
import { Freshness } from '../loading/freshness';
import { Invalidations } from '../loading/invalidations';
import { Loader, staleOptions } from '../loading/loader';
import { Readers } from '../loading/readers';
import { addReducer } from '../reducers/reducer';
import { reduceVariants } from '../reducers/variants-reducer';
import { TraversalStore } from '../store/traversal-store';
import { feature, TraverserFeature } from './feature';
import { watchSources } from './watch-sources';

type Variant = string | number | boolean | null | undefined;

const SOURCES = /* @__PURE__ */ new InjectionToken<(() => Variant)[]>('VARIANT_SOURCES');

/** One watcher serves every `withVariant`. */
const WATCHER = /* @__PURE__ */ new InjectionToken('VARIANT_WATCHER', { factory: watchVariant });

/**
 * Keeps the contexts apart by something outside the address that changes the answer, such as a
 * language. After a change, every reader has that variant's context. Several may be given.
 *
 * @param variant runs in an injection context, and may read signals. Its value goes into the store
 * and into a page that a server renders, so it must not be a secret.
 * @example
 * withVariant(() => inject(Language).code())
 */
export function withVariant(
  variant: () => string | number | boolean | null | undefined,
): TraverserFeature {
  addReducer(reduceVariants, true);
  return feature(
    { provide: SOURCES, multi: true, useValue: variant },
    provideEnvironmentInitializer(() => inject(WATCHER)()),
  );
}

function watchVariant(): () => void {
  const store = inject(TraversalStore);
  const readers = inject(Readers);
  const loader = inject(Loader);
  const freshness = inject(Freshness);
  const invalidations = inject(Invalidations);

  /** The readers have asked for what is missing. What is there may have grown old meanwhile. */
  function refreshOld(): void {
    for (const key of readers.keys()) {
      const address = readers.addressOf(key);
      const entry = store.entry(key);
      if (!address || !entry || entry.loading) continue;
      const verdict = freshness.of(address);
      if (verdict === 'stale') loader.request(address, staleOptions(entry));
      else if (verdict === 'expired') loader.request(address);
    }
  }

  function change(variant: string): void {
    const isFirst = store.variant === undefined && store.state.variant === undefined;
    store.variant = variant;
    // The browser's HTTP cache may not tell the variants apart.
    if (!isFirst) invalidations.add(EVERYTHING);
    store.dispatch({ type: VARIANT_CHANGED, variant }, isFirst ? undefined : refreshOld);
  }

  // A state that was put back may be that of another variant.
  store.actions.pipe(ofType(STATE_REPLACED)).subscribe(() => {
    if (store.variant && store.variant !== store.state.variant) change(store.variant);
  });
  return watchSources(inject(SOURCES), checkVariant, (values) => {
    const variant = JSON.stringify(values);
    if (variant !== store.variant) change(variant);
  });
}

function checkVariant(variant: Variant): Variant {
  if (variant == null || ['string', 'number', 'boolean'].includes(typeof variant)) return variant;
  throw failure(
    111,
    ngDevMode &&
      `The function of withVariant gave a value of type ${typeof variant}. Give a string, a number, a boolean or null. To read a signal, call it.`,
  );
}
