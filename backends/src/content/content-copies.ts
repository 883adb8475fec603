import { CopyRule } from 'ngrx-traverser';
import { Fields, textAt } from '../shared/json';

/** Rows, menu items and breadcrumbs name their content by `@id`. */
export const contentCopies: CopyRule = {
  addressOf: (value) => (isTab(value) ? undefined : textAt(value, '@id')),
  fieldsOf: (content, copy) => ({
    ...content,
    // Menus and breadcrumbs, whose entries have no type, prefer the short title.
    title: (!('@type' in copy) && content.nav_title) || content.title,
    // The catalog's names for two fields.
    Title: content.title,
    Description: content.description,
    // In a menu, `items` are the entries that it shows, and not all of a folder's children.
    items: undefined,
  }),
};

/** A tab of Plone's menu, such as Home, leads to content but has a label of its own, and no state. */
function isTab(value: Fields): boolean {
  return 'items' in value && !('@type' in value) && value['review_state'] === null;
}
