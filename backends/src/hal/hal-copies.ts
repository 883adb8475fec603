import { CopyRule } from 'ngrx-traverser';
import { textAt } from '../shared/json';
import { linksOf } from './links';

/** An embedded resource is named by its `self` link. Its own links and embedded resources stay. */
export const halCopies: CopyRule = {
  addressOf: (value) => textAt(linksOf(value, 'self')[0], 'href')?.replace(/\{[^{}]*\}/g, ''),
  fieldsOf: (resource) => ({ ...resource, _links: undefined, _embedded: undefined }),
};
