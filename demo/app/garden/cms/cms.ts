import { computed, inject, InjectionToken, type Signal } from '@angular/core';
import type { TraverserFeature } from 'ngrx-traverser';
import { injectBlock } from 'ngrx-traverser/content';
import { GARDEN_PATH, type Language, type Teaser } from '../../../model/garden';

/** What the site's views need of a page. */
export interface SitePage {
  readonly title: string;
  readonly summary: string;
  /** In the backend's own format, for `<traverser-blocks>`. */
  readonly blocks: unknown;
  readonly ancestors: readonly Teaser[];
  readonly translations: Readonly<Record<string, string | undefined>>;
}

/** All that differs between the backends that can serve the garden. A real site needs only one. */
export interface Cms<Page = unknown, Item = unknown> {
  readonly features: readonly TraverserFeature[];
  readonly languages: readonly Language[];
  readPage(context: Page): SitePage;
  readTeaser(item: Item): Teaser;
  /** The fields of one of the site's own blocks. */
  readFields(block: unknown): unknown;
  childrenOf(path: string): string;
  search(home: string, words: string): string;
  /** Where editors work on a page. */
  editorOf(path: string): string;
}

export const CMS = new InjectionToken<Cms>('CMS');

export function injectFields<T>(): Signal<T> {
  const cms = inject(CMS);
  const block = injectBlock<unknown>();
  return computed(() => cms.readFields(block()) as T);
}

/** The address of a page whose URL a CMS has written. */
export function pathOf(url: string): string {
  const { pathname, search } = new URL(url);
  return GARDEN_PATH + pathname.replace(/\/$/, '') + search;
}
