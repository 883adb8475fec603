import { inject, InjectionToken, Injector, provideEnvironmentInitializer } from '@angular/core';
import { failure } from '../errors/failure';
import { addReducer } from '../reducers/reducer';
import { TraversalStore } from '../store/traversal-store';
import { Copies } from './copies/copies';
import { reduceCopies } from './copies/copies-reducer';
import { COPY_RULE, CopyRule, USES_BACKEND_RULES } from './copies/copy-rule';
import { mountFeature, TraverserFeature } from './feature';

/** One subscription serves every mount. */
const STARTED = /* @__PURE__ */ new InjectionToken('COPIES_STARTED', {
  factory: () => {
    const [store, injector] = [inject(TraversalStore), inject(Injector)];
    // Not injected now, because this may run while the mounts are being made.
    return store.actions.subscribe((action) =>
      store.attempt(() => injector.get(Copies).onAction(action)),
    );
  },
});

/**
 * Takes each save, update and fresher load of a resource to its copies in other contexts, such as
 * the rows of listings and menus, without a request.
 *
 * @param rule that of the root, or inside `withMount` of that mount. Without one, each ready-made
 * backend uses its own.
 * @example
 * withCopies({ addressOf: (value) => value['@id'] })
 */
export function withCopies(rule?: CopyRule): TraverserFeature {
  const parts =
    rule === undefined ? [] : [rule?.addressOf, ...(rule?.fieldsOf ? [rule.fieldsOf] : [])];
  if (parts.some((part) => typeof part !== 'function'))
    throw failure(
      405,
      ngDevMode && "addressOf and fieldsOf must be functions, such as (value) => value['@id'].",
    );
  addReducer(reduceCopies, true);
  return mountFeature(
    rule ? { provide: COPY_RULE, useValue: rule } : { provide: USES_BACKEND_RULES, useValue: true },
    provideEnvironmentInitializer(() => inject(STARTED)),
  );
}
