// Blocks
export { TraverserBlocks } from './blocks/blocks';
export { withBlockFormat, type Block, type BlockFormat } from './blocks/block-format';
export type { BlockDefinition, BlockRequest } from './blocks/block-lookup';
export { injectBlock } from './blocks/block-scope';
export { withBlocks, withDefaultBlocks } from './blocks/with-blocks';
export { TraverserRichText } from './rich-text/rich-text';

// The document's head
export { withDefaultHead, type Head, type HeadImage, type HeadOf } from './head/head';
export { withHead, type HeadOptions } from './head/with-head';

// Previews
export { injectPreview, type Preview } from './preview/preview';
export { withPreview, type PreviewOptions } from './preview/with-preview';
