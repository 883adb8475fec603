import {
  BLOCK_FIELDS,
  type BlockType,
  type GardenBlock,
  type GardenContent,
} from '../../model/garden';
import { refuse } from '../http-error';

const MAX_DEPTH = 5;

/** Checks a page's fields, and drops all others. A block without an id gets one from its position. */
export function readContent(json: unknown): GardenContent {
  const title = textOf(json, 'title').trim() || refuse(400, 'A page needs a title.');
  return { title, summary: textOf(json, 'summary'), blocks: readBlocks(json, []) };
}

function readBlocks(holder: unknown, position: readonly number[]): GardenBlock[] {
  const { blocks } = Object(holder) as { blocks?: unknown };
  if (!Array.isArray(blocks)) refuse(400, 'The blocks must be a list.');
  if (position.length >= MAX_DEPTH) refuse(400, `Blocks may be nested ${MAX_DEPTH} deep.`);
  return blocks.map((block: unknown, index) => readBlock(block, [...position, index]));
}

function readBlock(json: unknown, position: readonly number[]): GardenBlock {
  const type = textOf(json, 'type') as BlockType;
  if (!Object.hasOwn(BLOCK_FIELDS, type)) refuse(400, `There is no block of the type "${type}".`);
  const names: readonly string[] = BLOCK_FIELDS[type];
  return {
    id: textOf(json, 'id', position.join('.')),
    type,
    ...(names.length
      ? Object.fromEntries(names.map((name) => [name, textOf(json, name)]))
      : { blocks: readBlocks(json, position) }),
  };
}

function textOf(json: unknown, name: string, fallback?: string): string {
  const { [name]: value = fallback } = Object(json) as Record<string, unknown>;
  return typeof value === 'string' ? value : refuse(400, `The ${name} must be a string.`);
}
