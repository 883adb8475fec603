import { ɵshareEqualParts as shareEqualParts } from 'ngrx-traverser';
import { MarkedBlock } from './block-format';

/** A block in a list on show. */
export interface PlacedBlock extends MarkedBlock {
  /** Its id, or its position where the id is missing or repeated. */
  readonly key: string | number;
}

/** Gives each block its key. An unchanged block stays the same object, so it is not rendered again. */
export function placeBlocks(
  blocks: readonly MarkedBlock[],
  before: readonly PlacedBlock[] = [],
): PlacedBlock[] {
  const keys = keysOf(blocks, before);
  let byKey: Map<PlacedBlock['key'], PlacedBlock> | undefined;

  return blocks.map(({ id, markers, data }, position) => {
    const key = keys[position];
    const old =
      before[position]?.key === key
        ? before[position]
        : (byKey ??= new Map(before.map((block) => [block.key, block]))).get(key);
    const isSame =
      old && old.id === id && areEqual(old.markers, markers) && isEqualData(old.data, data);
    return isSame ? old : { key, id, markers, data };
  });
}

function keysOf(
  blocks: readonly MarkedBlock[],
  before: readonly PlacedBlock[],
): PlacedBlock['key'][] {
  // Most edits leave the ids as they were.
  if (blocks.length === before.length && blocks.every(({ id }, at) => id === before[at].id)) {
    return before.map(({ key }) => key);
  }
  const counts = new Map<string | undefined, number>();
  for (const { id } of blocks) counts.set(id, (counts.get(id) ?? 0) + 1);
  return blocks.map(({ id }, position) => (id && counts.get(id) === 1 ? id : position));
}

function areEqual(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((marker, index) => marker === b[index]);
}

/** A format may build its data anew each time, and an answer after a move has only new objects. */
function isEqualData(old: unknown, next: unknown): boolean {
  return old === next || shareEqualParts(old, next) === old;
}
