import { InjectionToken, Type } from '@angular/core';
import { TraverseErrorKind, Writer } from 'ngrx-traverser';
import { BackendOptions } from '../shared/backend';

/** Where a Plone site or a Guillotina container is. */
export interface ContentBackendOptions extends BackendOptions {
  /** The URL that `@id`s start with, where a proxy makes that another than `baseUrl`. */
  readonly siteUrl?: string;
}

/** What sets Plone and Guillotina apart. They agree on the rest. */
export interface Dialect {
  /** The paths that are files or feeds, and no JSON. */
  readonly files: RegExp;
  /** They move and upload in ways of their own. */
  readonly writer: Type<Writer>;
  /** Whether content's `layout` is its first marker. */
  readonly layouts?: boolean;
  /** Whether the usual CORS policy of this server refuses a `Cache-Control` header. */
  readonly refusesCacheControl?: boolean;
  /** The query to send for a path. */
  readonly query?: (path: string, written: string) => string;
  /** Takes out of a URL what says how the API is reached, and not which resource is meant. */
  readonly plainUrl?: (url: string) => string;
  /** Whether a top-level name holds a group of fields, each of which is saved on its own. */
  readonly isFieldGroup?: (name: string) => boolean;
  /** The statuses that mean something else here. */
  readonly kinds?: Readonly<Record<number, TraverseErrorKind | undefined>>;
}

export const CONTENT_SETTINGS = /* @__PURE__ */ new InjectionToken<ContentBackendOptions & Dialect>(
  'CONTENT_SETTINGS',
);
