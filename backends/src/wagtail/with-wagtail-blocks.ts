import { TraverserFeature, withMount } from 'ngrx-traverser';
import { Block, withBlockFormat, withDefaultBlocks } from 'ngrx-traverser/content';
import { at, textAt } from '../shared/json';
import { WagtailColumn, WagtailColumns } from './blocks/column-blocks';
import { WagtailDocumentBlock, WagtailImageBlock } from './blocks/file-blocks';
import { WagtailHeading, WagtailList, WagtailRichText, WagtailText } from './blocks/text-blocks';

/**
 * Lets `<traverser-blocks>` show a StreamField, with unstyled components for the common blocks. It
 * goes beside `withWagtail`.
 *
 * @example
 * withMount('/cms', withWagtail({ baseUrl: '/api/v2' }), withWagtailBlocks())
 */
export function withWagtailBlocks(): TraverserFeature {
  return withMount(
    '/',
    withWagtailBlockFormat(),
    withDefaultBlocks('wagtail', [
      { for: ['paragraph', 'rich_text', 'wagtail:rich_text'], component: WagtailRichText },
      { for: 'wagtail:text', component: WagtailText },
      { for: 'heading', component: WagtailHeading },
      { for: 'list', component: WagtailList },
      { for: ['image', 'wagtail:image'], component: WagtailImageBlock },
      { for: 'wagtail:document', component: WagtailDocumentBlock },
      { for: 'columns', component: WagtailColumns },
      { for: ['column', 'wagtail:stream'], component: WagtailColumn },
    ]),
  );
}

/**
 * As `withWagtailBlocks`, without components. A block's data is its `value`. Its markers are its
 * name and, with the add-on, its kind, such as `wagtail:image`.
 */
export function withWagtailBlockFormat(): TraverserFeature {
  return withBlockFormat(blocksIn);
}

function blocksIn(stream: unknown): Block[] | undefined {
  if (!Array.isArray(stream)) return undefined;
  // Other lists, such as the ancestors, hold no blocks.
  if (stream.length && !stream.some((block) => textAt(block, 'type'))) return undefined;
  return stream.map((block: unknown) => {
    const [name, kind] = [textAt(block, 'type'), textAt(block, 'kind')];
    const type = name && kind ? [name, `wagtail:${kind}`] : name;
    return { id: textAt(block, 'id'), type, data: at(block, 'value') };
  });
}
