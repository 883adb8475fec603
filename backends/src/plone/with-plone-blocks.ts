import { TraverserFeature, withMount } from 'ngrx-traverser';
import { Block, withBlockFormat, withDefaultBlocks } from 'ngrx-traverser/content';
import { at, isFields, listAt, textAt } from '../shared/json';
import { PloneColumn, PloneColumns } from './blocks/column-blocks';
import { PloneImage } from './blocks/image-block';
import { PloneDescription, PloneText, PloneTitle } from './blocks/text-blocks';

/**
 * Lets `<traverser-blocks>` show a Plone page, with unstyled components for Volto's common blocks.
 * It goes beside `withPlone`.
 *
 * @example
 * withMount('/cms', withPlone({ baseUrl: '/++api++' }), withPloneBlocks())
 */
export function withPloneBlocks(): TraverserFeature {
  return withMount(
    '/',
    withPloneBlockFormat(),
    withDefaultBlocks('plone', [
      { for: 'title', component: PloneTitle },
      { for: 'description', component: PloneDescription },
      { for: ['slate', 'introduction', 'heading', 'slateTable', 'html'], component: PloneText },
      { for: 'image', component: PloneImage },
      { for: ['gridBlock', 'columnsBlock'], component: PloneColumns },
      { for: 'column', component: PloneColumn },
    ]),
  );
}

/** As `withPloneBlocks`, without components. `[blocks]` takes what has `blocks` and `blocks_layout`. */
export function withPloneBlockFormat(): TraverserFeature {
  return withBlockFormat(blocksIn);
}

/** Content whose type has no blocks has neither field. */
function blocksIn(holder: unknown): Block[] | undefined {
  if (!isFields(holder)) return undefined;
  return (listAt(holder, 'blocks_layout', 'items') ?? []).map(String).map((id) => {
    const data = at(holder, 'blocks', id);
    const type = textAt(data, '@type') ?? (at(data, 'blocks_layout') ? 'column' : undefined);
    return { id, type, data };
  });
}
