import { CopyRule } from 'ngrx-traverser';
import { textAt } from '../shared/json';

/** Posts, terms and ancestors have a `title` and a `link`. An image has only the link. */
export const wordPressCopies: CopyRule = {
  // A menu's item has `items`, and a label of its own that need not be the post's title.
  addressOf: (value) =>
    'title' in value && !('items' in value) ? textAt(value, 'link') : undefined,
};
