import { inject } from '@angular/core';
import { CopyChange } from '../../actions/internal-actions';
import { splitAddress } from '../../address/address';
import { Mounts } from '../../mounts/mounts';
import { Entry } from '../../reducers/entry';
import { Dictionary, shareEqualParts } from '../../reducers/json';
import { TraversalStore } from '../../store/traversal-store';
import { changeAt, News, withAddress, withNews } from './change-copy';
import { CopyEvent } from './copy-ages';
import { CopyRule } from './copy-rule';
import { addressOfKey, CopyFinder, Found } from './find-copies';

export interface Rewrite {
  readonly key: string;
  readonly change?: CopyChange;
  /** Only the backend can put the context right. */
  readonly isOutdated: boolean;
}

/** Gives the function that applies events, and then the pending saves, to the copies in one context. */
export function injectRewriteHolder(
  finder: CopyFinder,
): (
  key: string,
  found: Found | undefined,
  events: readonly CopyEvent[],
  saves: ReadonlyMap<string, readonly News[]>,
) => Rewrite | undefined {
  const store = inject(TraversalStore);
  const mounts = inject(Mounts);
  const pathWithin = (key: string): string => mounts.pathWithin(splitAddress(key)[0]);

  return (key, found, events, saves) => {
    const entry = store.entry(key);
    if (entry?.context === undefined) return undefined;
    const rule = finder.ruleFor(key) as CopyRule;
    let context: unknown = entry.context;
    let searched = context;
    let isOutdated = false;

    /** A change may have brought other copies along, in a list that it has replaced. */
    function places(): Found['places'] {
      if (searched !== context) found = finder.find(key, (searched = context), found);
      return found?.places ?? new Map();
    }
    const change = (
      value: unknown,
      resource: string,
      next: (copy: Dictionary) => unknown,
    ): unknown =>
      (found?.places.get(resource) ?? []).reduce(
        (each, place) => changeAt(each, place, next),
        value,
      );

    function move(copy: Dictionary, from: string, to: string): Dictionary {
      const moved = withAddress(copy, pathWithin(from), pathWithin(to), rule);
      if (finder.read(rule.addressOf(moved) ?? '', addressOfKey(key)) === to) return moved;
      isOutdated = true;
      return copy;
    }

    for (const event of events) {
      const resources = places().keys();
      if (event.kind === 'changed') {
        context = change(context, event.resource, (copy) => withNews(copy, event.news, rule));
      } else if (event.kind === 'deleted') {
        // A holder that was deleted along with it would only be a 404.
        isOutdated ||= !event.covers(key) && [...resources].some(event.covers);
      } else {
        for (const from of resources) {
          const to = event.relocate(from);
          if (to) context = change(context, from, (copy) => move(copy, from, to));
        }
      }
    }

    let copied = context;
    for (const [resource, list] of saves) {
      for (const news of places().has(resource) ? list : [])
        copied = change(copied, resource, (copy) => withNews(copy, news, rule));
    }
    // A key that has moved shows its old context only until its readers have followed.
    isOutdated &&= !entry.movedTo;
    return { key, change: changeOf(entry, context, copied), isOutdated };
  };
}

/** What readers have seen while a save was pending keeps its identity. */
function changeOf(entry: Entry, context: unknown, withSaves: unknown): CopyChange | undefined {
  const { key, context: base, copied: before } = entry;
  const copied = withSaves === context ? undefined : shareEqualParts(before, withSaves);
  if (context === base && copied === before) return undefined;
  return { key, base, context: context === base ? base : shareEqualParts(before, context), copied };
}
