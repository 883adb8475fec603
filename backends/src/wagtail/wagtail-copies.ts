import { CopyRule } from 'ngrx-traverser';
import { textAt } from '../shared/json';

/** Lists, ancestors and choosers give a page with its `html_url`. */
export const wagtailCopies: CopyRule = {
  addressOf: (value) => textAt(value, 'meta', 'html_url'),
};
