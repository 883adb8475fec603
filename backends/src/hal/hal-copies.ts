import { CopyRule } from 'ngrx-traverser';
import { cutPrefix } from 'ngrx-traverser/extend';
import { textAt } from '../shared/json';
import { linksOf } from './links';

/** An embedded resource is named by its `self` link. Its own links and embedded resources stay. */
export function halCopies(baseUrl: string): CopyRule {
  return {
    addressOf: (value) => {
      const href = textAt(linksOf(value, 'self')[0], 'href')?.replace(/\{[^{}]*\}/g, '');
      if (!href || !/^\/(?!\/)/.test(href)) return href;
      // A link starts at the origin's root, and an address at the API's.
      return cutPrefix(href, baseUrl.replace(/^(\w+:)?\/\/[^/]*/, ''));
    },
    fieldsOf: (resource) => ({ ...resource, _links: undefined, _embedded: undefined }),
  };
}
