import { CLEANED, ERASED, InternalAction, VARIANT_CHANGED } from '../actions/internal-actions';
import { WRITE_ACCEPTED } from '../actions/internal-write-actions';
import { Pattern } from '../address/pattern';
import { CacheTree, changeEntry, dropMatches, EMPTY_CACHE, entriesOf } from './cache-tree';
import { Entry, isTemporary } from './entry';
import { reduceRegions } from './regions-reducer';
import { nextState, State } from './state';

/** How many variants are kept beside the current one. Each may hold `maxEntries` keys. */
const MAX_OTHERS = 7;

/**
 * Gives each variant a cache of its own. `state.cache` is always that of the current variant, so
 * nothing else has to know of variants. The others are put aside, where only removals reach them.
 */
export function reduceVariants(state: State, action: InternalAction, before: State): State {
  const { variant, cache, otherVariants = [] } = state;
  const change = (changes: Partial<State>): State => nextState(before, state, changes);
  const drop = (patterns: readonly Pattern[]): State =>
    change({
      otherVariants: otherVariants.map((other) => ({
        ...other,
        cache: patterns.reduce(dropMatches, other.cache),
      })),
    });

  if (action.type === VARIANT_CHANGED && action.variant !== variant) {
    // What was stored before the first variant was known belongs to it.
    if (variant === undefined) return change({ variant: action.variant });
    const found = otherVariants.find((other) => other.variant === action.variant);
    const rest = otherVariants.filter((other) => other !== found);
    const next = found?.cache ?? EMPTY_CACHE;
    return change({
      // A region's error was the last variant's.
      ...reduceRegions(state, action, next),
      variant: action.variant,
      cache: next,
      otherVariants: [{ variant, cache: putAside(cache) }, ...rest].slice(0, MAX_OTHERS),
    });
  }
  if (!otherVariants.length) return state;
  if (action.type === ERASED) return change({ otherVariants: [] });
  if (action.type === CLEANED) return drop(action.patterns);
  // The variants of a resource may share fields, and a write may have moved what lies below it.
  if (action.type !== WRITE_ACCEPTED) return state;
  return drop([{ key: action.write.path, self: true, below: true }]);
}

/** Keeps the good answers alone, without requests under way and without pending saves. */
function putAside(cache: CacheTree): CacheTree {
  return entriesOf(cache).reduce(
    (next, entry) => changeEntry(next, entry.key, () => answerOf(entry)),
    cache,
  );
}

function answerOf(entry: Entry): Entry | undefined {
  const { loadedAt, error, movedTo, loading, needsLoad, shown } = entry;
  if (loadedAt === undefined || error || movedTo || needsLoad || isTemporary(entry))
    return undefined;
  return loading || shown !== undefined
    ? { ...entry, loading: undefined, updates: undefined, copied: undefined, shown: undefined }
    : entry;
}
