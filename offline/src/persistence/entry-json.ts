import { ErrorHandler, inject } from '@angular/core';
import { ɵSECRET_QUERY as SECRET_QUERY } from 'ngrx-traverser';
import { Entry } from 'ngrx-traverser/extend';
import { isCredentialUrl } from '../storage/credentials';
import { ContextRecord } from '../storage/format';
import { SETTINGS } from './options';

/** Gives the function that turns an entry into the text to store. It is undefined where that is not allowed. */
export function injectEntryJson(): (entry: Entry) => string | undefined {
  const { when } = inject(SETTINGS);
  const isPreview = !!inject(SECRET_QUERY, { optional: true });
  const errors = inject(ErrorHandler);

  return ({ key, context, movedTo, isPermanent, url, headers }) => {
    const isPrivate =
      isPreview ||
      /\bno-store\b/i.test(headers?.['cache-control'] ?? '') ||
      [key, movedTo?.key, headers?.['link']].some(isCredentialUrl);
    // A key with `#` serves one call of `resolve`, and a redirect with an error leaves the site.
    if (isPrivate || key.includes('#') || movedTo?.error) return undefined;
    try {
      if (!when(key, movedTo ? {} : context)) return undefined;
    } catch (error) {
      return void errors.handleError(error);
    }
    // An interceptor may have put a credential in the URL. Relative links need only its path.
    const base = url?.replace(/[?#].*/s, '').replace(/\/\/[^/]*@/, '//');
    return plainJson(movedTo ? { movedTo, isPermanent, headers } : { context, url: base, headers });
  };
}

/** What a record holds, or undefined if it is corrupt. */
export function readEntry({ key, json }: ContextRecord): Entry | undefined {
  try {
    const { context, movedTo, isPermanent, url, headers } = JSON.parse(json);
    if (typeof movedTo?.key === 'string') return { key, movedTo, isPermanent, headers };
    return context === undefined ? undefined : { key, context, url, headers };
  } catch {
    return undefined;
  }
}

/** A `Date`, a `Map` or an instance would come back as something else, so such a context is not stored. */
function plainJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, function (this: Record<string, unknown>, name, part: unknown) {
      const own = this[name];
      const isData =
        Array.isArray(own) || [Object.prototype, null].includes(Object.getPrototypeOf(Object(own)));
      if (Object(own) === own && !isData) throw new TypeError();
      return part;
    });
  } catch {
    return undefined;
  }
}
