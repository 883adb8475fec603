import { InjectionToken } from '@angular/core';
import { Target, TraverserFeature } from 'ngrx-traverser';
import { mountFeature } from 'ngrx-traverser/extend';

/** The picture that stands for a page where it is shared. */
export interface HeadImage {
  /** A full URL, or one that the browser would resolve against the document's base. */
  readonly url: string;
  readonly alt?: string | null;
  readonly width?: number | null;
  readonly height?: number | null;
}

/** What a page says of itself. A field that is `undefined` keeps the mount's default, and `null` drops it. */
export interface Head {
  /** For `<meta name="description">` and `og:description`. */
  readonly description?: string | null;
  /** An address or a URL, for `<link rel="canonical">` and `og:url`. */
  readonly canonical?: string | null;
  /** For `og:image`. */
  readonly image?: string | HeadImage | null;
  /** Such as `noindex, follow`. */
  readonly robots?: string | null;
  /** For `<html lang>`. */
  readonly lang?: string | null;
  /** The address or the URL of each translation, by its `hreflang`. */
  readonly alternates?: Readonly<Record<string, string | null | undefined>> | null;
  /** Structured data: one object, or a list of them. */
  readonly jsonLd?: object | null;
  /** More of Open Graph, such as `{ type: 'article' }`. A name without a colon gets `og:` before it. */
  readonly openGraph?: Readonly<Record<string, string | number | null | undefined>> | null;
}

/** Gives a page's head. It runs in an injection context and may read signals. */
export type HeadOf<T = Target['context']> = (target: Target<T>) => Head | null | undefined;

export const DEFAULT_HEAD = /* @__PURE__ */ new InjectionToken<HeadOf>('DEFAULT_HEAD');

/**
 * For a backend's author: the head of one mount's pages. It is written only under `withHead`, whose
 * own function overrides it field by field. It runs in the mount's injector.
 */
export function withDefaultHead<T = Target['context']>(headOf: HeadOf<T>): TraverserFeature {
  return mountFeature({ provide: DEFAULT_HEAD, useValue: headOf });
}

/** Open Graph is merged by name, so that `{ type: 'article' }` keeps a default's title. */
export function mergeHeads(usual: Head, own: Head): Head {
  const openGraph =
    own.openGraph === null ? null : { ...usual.openGraph, ...defined(own.openGraph ?? {}) };
  return { ...usual, ...defined(own), openGraph };
}

function defined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}
