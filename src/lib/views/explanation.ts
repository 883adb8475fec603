import { Type } from '@angular/core';
import { formatAddress } from '../address/address';
import { toTraverseError } from '../errors/to-traverse-error';
import { TraverseError } from '../errors/traverse-error';
import { Candidate } from './candidates';
import { Lookup, ViewLookup } from './view-lookup';

/** How the lookup goes for an address. */
export interface Explanation {
  /** Absolute. After a redirect it is the final address. */
  readonly address: string;
  /** Empty where the address names no resource. */
  readonly key: string;
  /** In the order tried, with `*` last. */
  readonly markers: readonly string[];
  /** The views registered for the name and one of the markers, in the order tried. */
  readonly candidates: readonly ExplainedView[];
  /** Why an error view, or a contextless view, would show. */
  readonly error?: TraverseError;
  /** Under `withBlocks`, the blocks that the mount's format finds in the context. */
  readonly blocks?: readonly ExplainedBlock[];
}

/** How the lookup goes for a block. */
export interface ExplainedBlock {
  /** Where its list is: the fields, and the positions of the blocks around it, as in `body.2.items`. */
  readonly list: string;
  readonly position: number;
  readonly id?: string;
  /** In the order tried, with `*` last. A malformed block has none. */
  readonly markers: readonly string[];
  /** A candidate's `name` is `app`, or that of the backend that brought it. */
  readonly candidates: readonly ExplainedView[];
}

/** A candidate view, and what the lookup made of it. */
export interface ExplainedView {
  readonly name: string;
  readonly marker: string;
  readonly subpath: readonly string[];
  /** Null for a lazy view that is not loaded yet. */
  readonly component: Type<unknown> | null;
  /** The lookup ends at `chosen`, `forbidden` or `failed`. What follows is `not-reached`. */
  readonly verdict: 'chosen' | 'mismatch' | 'no-context' | 'forbidden' | 'failed' | 'not-reached';
  /** The verdict as a sentence. */
  readonly reason: string;
}

type Verdict = Pick<ExplainedView, 'verdict' | 'reason'>;

const NOT_REACHED: Verdict = {
  verdict: 'not-reached',
  reason: 'The lookup ended at an earlier view.',
};

export function explanationOf(views: ViewLookup, lookup: Lookup): Explanation {
  const { error } = views.choose(lookup);
  const head = {
    address: lookup.address.external ?? formatAddress(lookup.address),
    key: lookup.address.key,
    ...(error && { error }),
  };
  try {
    return { ...head, markers: views.markers(lookup), candidates: explained(views, lookup) };
  } catch {
    // The Marker has thrown, as the error says.
    return { ...head, markers: [], candidates: [] };
  }
}

function explained(views: ViewLookup, lookup: Lookup): ExplainedView[] {
  let hasEnded = false;
  return views.candidates(lookup).map((candidate) => {
    const { name, marker, subpath, component = null } = candidate;
    const result = hasEnded ? NOT_REACHED : judge(views, candidate, lookup);
    hasEnded = result.verdict !== 'mismatch' && result.verdict !== 'no-context';
    return { name, marker, subpath, component, ...result };
  });
}

function judge(views: ViewLookup, candidate: Candidate, lookup: Lookup): Verdict {
  if (lookup.context === undefined && !candidate.view.contextless) {
    return { verdict: 'no-context', reason: 'There is no context, and the view needs one.' };
  }
  try {
    if (!views.fits(candidate, lookup)) {
      return { verdict: 'mismatch', reason: 'Its predicate does not hold.' };
    }
    const refusal = views.refusal(candidate, lookup);
    return refusal
      ? { verdict: 'forbidden', reason: refusal.message }
      : { verdict: 'chosen', reason: 'It is the first view that fits.' };
  } catch (thrown) {
    const { message } = toTraverseError(thrown, lookup.address.path);
    return {
      verdict: 'failed',
      reason: `Its predicate or the permission policy threw: ${message}`,
    };
  }
}
