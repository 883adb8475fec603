import { inject, untracked } from '@angular/core';
import { ExplainedBlock, ExplainedView, Target, ɵCandidate as Candidate } from 'ngrx-traverser';
import { messageOf } from '../report';
import { MarkedBlock } from './block-format';
import { BlockLookup } from './block-lookup';

/** Bounds the search, so that no context can overflow the stack. */
const MAX_NESTING = 200;

type Verdict = Pick<ExplainedView, 'verdict' | 'reason'>;

/** Gives the function that explains the lookup of each block in a target's context. */
export function injectExplainBlocks(): (target: Target) => ExplainedBlock[] {
  const lookup = inject(BlockLookup);
  return (target) => untracked(() => explainBlocks(lookup, target));
}

/** Only a template knows which field it shows, so every part of the context is offered to the format. */
function explainBlocks(lookup: BlockLookup, target: Target): ExplainedBlock[] {
  const seen = new Set<unknown>();

  function read(value: unknown): MarkedBlock[] | undefined {
    try {
      const blocks = lookup.read(value, target.contextPath);
      return blocks?.some(({ markers }) => markers.length) ? blocks : undefined;
    } catch {
      return undefined;
    }
  }

  function search(value: unknown, place: readonly string[]): ExplainedBlock[] {
    if (typeof value !== 'object' || !value || seen.has(value) || place.length > MAX_NESTING)
      return [];
    seen.add(value);
    const found = read(value)?.flatMap((block, position) => [
      explain(block, place.join('.'), position),
      ...search(block.data, [...place, String(position)]),
    ]);
    return found ?? Object.entries(value).flatMap(([name, part]) => search(part, [...place, name]));
  }

  function explain(block: MarkedBlock, list: string, position: number): ExplainedBlock {
    let hasEnded = false;
    const candidates = lookup.candidates(block, target.contextPath).map((candidate) => {
      const { name, marker, subpath, component = null } = candidate;
      const result: Verdict = hasEnded
        ? { verdict: 'not-reached', reason: 'The lookup ended at an earlier component.' }
        : judge(candidate, block);
      hasEnded = result.verdict !== 'mismatch';
      return { name, marker, subpath, component, ...result };
    });
    return { list, position, id: block.id, markers: block.markers, candidates };
  }

  function judge(candidate: Candidate, block: MarkedBlock): Verdict {
    try {
      return lookup.fits(candidate, block, () => target)
        ? { verdict: 'chosen', reason: 'It is the first component that fits.' }
        : { verdict: 'mismatch', reason: 'Its predicate does not hold.' };
    } catch (thrown) {
      return { verdict: 'failed', reason: `Its predicate threw: ${messageOf(thrown)}` };
    }
  }

  return search(target.context, []);
}
