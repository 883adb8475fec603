import { BACKEND_RULE, CopyRule } from './copies/copy-rule';
import { mountFeature, TraverserFeature } from './feature';

/** Gives a backend the rule that `withCopies()` without an argument turns on. Alone it does nothing. */
export function withCopyRule(rule: CopyRule): TraverserFeature {
  return mountFeature({ provide: BACKEND_RULE, useValue: rule });
}
