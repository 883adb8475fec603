import { InjectionToken } from '@angular/core';
import { Target, TraverserFeature, ɵfailure as failure } from 'ngrx-traverser';
import { mountFeature } from 'ngrx-traverser/extend';

/** A typed piece of a context, as a format gives it. */
export interface Block {
  /** Keeps the block's component across edits and moves. Without one, its position does. */
  readonly id?: string | number | null;
  /** Its marker, or a list of them from the most specific on. A block without any is malformed. */
  readonly type: string | readonly string[] | undefined;
  /** What its component gets. */
  readonly data: unknown;
}

/** Reads the value of `[blocks]`. It gives undefined for a value that holds no blocks in its format. */
export type BlockFormat<T = Target['context']> = (value: T) => readonly Block[] | undefined;

/** A block whose id and markers have been checked. */
export interface MarkedBlock {
  readonly id?: string;
  /** With `*` last. Empty for a malformed block. */
  readonly markers: readonly string[];
  readonly data: unknown;
}

export const BLOCK_FORMAT = /* @__PURE__ */ new InjectionToken<BlockFormat>('BLOCK_FORMAT');

/**
 * Tells how a backend writes its blocks: the root's, or inside `withMount` that mount's. The default
 * reads a list of objects with `type` or `@type`, and `id`.
 *
 * @example
 * withBlockFormat((parts: Part[]) => parts.map((part) => ({ id: part.uid, type: part.kind, data: part })))
 */
export function withBlockFormat<T = Target['context']>(format: BlockFormat<T>): TraverserFeature {
  if (typeof format !== 'function') {
    throw failure(800, ngDevMode && 'withBlockFormat() needs a function that gives a list.');
  }
  return mountFeature({ provide: BLOCK_FORMAT, useValue: format });
}

/** Undefined where the format finds no list. It throws what the format throws. */
export function readBlocks(value: unknown, format: BlockFormat | null): MarkedBlock[] | undefined {
  const blocks = (format ?? typedObjects)(value);
  return Array.isArray(blocks) ? [...blocks].map(mark) : undefined;
}

function typedObjects(value: unknown): Block[] | undefined {
  if (!Array.isArray(value)) return undefined;
  return value.map((data) => ({ id: data?.id, type: data?.['@type'] ?? data?.type, data }));
}

function mark(block: Block | null | undefined): MarkedBlock {
  const { id, type, data } = block ?? {};
  const hasId = typeof id === 'number' || (typeof id === 'string' && id !== '');
  return { id: hasId ? String(id) : undefined, markers: markersOf(type), data };
}

function markersOf(type: unknown): string[] {
  if (isMarker(type)) return [type, '*'];
  const names = Array.isArray(type) ? type.filter(isMarker) : [];
  return names.length ? [...new Set(names), '*'] : [];
}

function isMarker(name: unknown): name is string {
  return typeof name === 'string' && name !== '' && name !== '*';
}
