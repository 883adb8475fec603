import { CopyRule } from 'ngrx-traverser';
import { textAt } from '../shared/json';

/** Rows, menu items and breadcrumbs name their content by `@id`. */
export const contentCopies: CopyRule = {
  addressOf: (value) => textAt(value, '@id'),
  fieldsOf: (content) => ({
    ...content,
    // The catalog's names for two fields.
    Title: content.title,
    Description: content.description,
    // In a menu, `items` are the entries that it shows, and not all of a folder's children.
    items: undefined,
  }),
};
