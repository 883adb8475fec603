import { TraverseError } from 'ngrx-traverser';
import { Entry } from 'ngrx-traverser/extend';
import { explain } from '../links/dead-end';

/** Why a step could not be taken from a cached context, as plain data. */
export function stepError(
  thrown: unknown,
  { key, url = key }: Entry,
  step: number,
  relation: string,
): TraverseError {
  const { kind, message } = explain(thrown, { step, relation, url });
  return { kind, message, path: key.split('?')[0] };
}

/** The loader's error for the resource that a step led to, with that step named. */
export function loadError(error: TraverseError, step: number, relation: string): TraverseError {
  const status = error.status ? ` (status ${error.status})` : '';
  return {
    ...error,
    message: `Step ${step} (${relation}) failed at ${error.path}${status}. ${error.message}`,
  };
}

/** Compares by content, because each trace makes new error objects. */
export function isSameError(a: TraverseError | undefined, b: TraverseError | undefined): boolean {
  return a?.message === b?.message && a?.body === b?.body;
}
