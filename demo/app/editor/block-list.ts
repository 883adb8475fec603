import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import {
  BLOCK_FIELDS,
  type BlockField,
  type BlockType,
  type GardenBlock,
} from '../../model/garden';
import { Icon } from '../ui/icon';

const LABELS: Readonly<Record<BlockField, string>> = {
  title: 'Title',
  text: 'Text',
  html: 'HTML',
  file: 'File',
  alt: 'Description',
};

const NEW_BLOCKS: readonly Omit<GardenBlock, 'id'>[] = [
  { type: 'heading', text: 'A heading' },
  { type: 'text', html: '<p>Some text.</p>' },
  { type: 'callout', title: 'Good to know', text: 'Some advice.' },
];

/** The form for a list of blocks. A block that holds more has such a form inside. */
@Component({
  selector: 'app-block-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon],
  templateUrl: './block-list.html',
  styleUrl: './block-list.css',
})
export class BlockList {
  readonly blocks = model.required<readonly GardenBlock[]>();
  /** The type of the block that holds them. */
  readonly within = input<BlockType>();

  protected readonly fields: Readonly<Record<BlockType, readonly BlockField[]>> = BLOCK_FIELDS;
  protected readonly labels = LABELS;
  protected readonly newBlocks = NEW_BLOCKS;

  protected change(block: GardenBlock, name: BlockField | 'blocks', value: unknown): void {
    this.blocks.update((all) =>
      all.map((each) => (each.id === block.id ? { ...each, [name]: value } : each)),
    );
  }

  protected move(from: number, to: number): void {
    const moved = [...this.blocks()];
    if (to < 0 || to >= moved.length) return;
    [moved[from], moved[to]] = [moved[to], moved[from]];
    this.blocks.set(moved);
  }

  protected remove({ id }: GardenBlock): void {
    this.blocks.update((all) => all.filter((each) => each.id !== id));
  }

  protected add(block: Omit<GardenBlock, 'id'>): void {
    // `randomUUID` is missing on plain HTTP, except on localhost.
    const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
    this.blocks.update((all) => [...all, { ...block, id }]);
  }
}
