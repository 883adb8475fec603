import { InjectionToken } from '@angular/core';
import { AnyContext } from '../../actions/target';

/** How a backend's contexts hold copies of other resources, such as the rows of a listing. */
export interface CopyRule {
  /**
   * Gets each object inside a context. If that is a copy, it gives the resource's address or URL. A
   * path from the root is one of the backend, without the mount's prefix.
   */
  readonly addressOf: (value: AnyContext) => string | null | undefined;
  /**
   * Gives a resource's fields in the shape that a copy has them; by default as they are. It gets a
   * whole context, or only the changes of a save or an update. Undefined fields are left alone.
   */
  readonly fieldsOf?: (context: AnyContext, copy: AnyContext) => object | null | undefined;
}

/** What `withCopies` was given. */
export const COPY_RULE = /* @__PURE__ */ new InjectionToken<CopyRule>('COPY_RULE');

/** `withCopies()` was called without a rule, in this mount or for the whole application. */
export const USES_BACKEND_RULES = /* @__PURE__ */ new InjectionToken<true>('USES_BACKEND_RULES');

/** The rule that a backend brings along. */
export const BACKEND_RULE = /* @__PURE__ */ new InjectionToken<CopyRule>('BACKEND_RULE');
