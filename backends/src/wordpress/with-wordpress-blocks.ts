import { TraverserFeature, withMount } from 'ngrx-traverser';
import { withBlockFormat, withDefaultBlocks } from 'ngrx-traverser/content';
import { listAt, textAt } from '../shared/json';
import { WordPressGroup, WordPressHtml, WordPressPicture } from './blocks';

/**
 * Lets `<traverser-blocks>` show a post's `blocks`, with unstyled components. A block without one
 * shows its HTML. It goes beside `withWordPress`.
 *
 * @example
 * withMount('/blog', withWordPress({ baseUrl: '/wp-json' }), withWordPressBlocks())
 */
export function withWordPressBlocks(): TraverserFeature {
  return withMount(
    '/',
    withWordPressBlockFormat(),
    withDefaultBlocks('wordpress', [
      { for: 'core/image', component: WordPressPicture },
      {
        for: ['core/columns', 'core/column', 'core/group', 'core/block'],
        // Without children that the add-on may show, only the HTML has its content.
        when: ({ block }) => !!listAt(block, 'blocks')?.length,
        component: WordPressGroup,
      },
      { for: '*', component: WordPressHtml },
    ]),
  );
}

/** As `withWordPressBlocks`, without components. A block has no id, so its position keeps its component. */
export function withWordPressBlockFormat(): TraverserFeature {
  return withBlockFormat((blocks: unknown) =>
    listAt(blocks)?.map((data) => ({ type: textAt(data, 'name'), data })),
  );
}
