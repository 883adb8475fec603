import {
  DestroyRef,
  DOCUMENT,
  effect,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import {
  injectTarget,
  injectTraverseError,
  Target,
  TraverserFeature,
  ɵfailure as failure,
  ɵPageTitle as PageTitle,
} from 'ngrx-traverser';
import {
  contextOf,
  feature,
  injectRegionAddress,
  Mounts,
  TraverserCache,
} from 'ngrx-traverser/extend';
import { injectReport } from '../report';
import { DEFAULT_HEAD, Head, HeadOf, mergeHeads } from './head';
import { Tag, tagsOf } from './head-tags';
import { injectPublicUrls } from './public-urls';
import { writeLang, writeTags } from './write-head';

/** How `withHead` writes URLs. */
export interface HeadOptions {
  /** The site's public origin, such as `https://www.example.org`; by default the page's own. */
  readonly origin?: string;
}

/**
 * Keeps the document's head in step with the page, on a server and in the browser. The function's
 * fields override those of the backend's default.
 *
 * @example
 * withHead(({ context }) => ({ description: context.summary, canonical: '.', lang: context.language }))
 */
export function withHead<T = Target['context']>(
  headOf?: HeadOf<T>,
  { origin }: HeadOptions = {},
): TraverserFeature {
  if (origin !== undefined && !/^https?:\/\/[^/?#\s]+\/?$/.test(origin)) {
    throw failure(811, ngDevMode && `origin is "${origin}". Give one such as https://example.org.`);
  }
  return feature(
    provideEnvironmentInitializer(() => followPage(headOf, origin?.replace(/\/$/, ''))),
  );
}

function followPage(headOf: HeadOf | undefined, origin: string | undefined): void {
  const document = inject(DOCUMENT);
  const address = injectRegionAddress();
  const target = injectTarget();
  const error = injectTraverseError();
  const title = inject(PageTitle).text;
  const mounts = inject(Mounts);
  const cache = inject(TraverserCache);
  const urls = injectPublicUrls(origin);
  const report = injectReport();
  let hasWritten = false;

  function describePage(): [Tag[], Head['lang']?] {
    const page = address();
    // A crawler that runs scripts sees no status code for a page that the browser has loaded.
    if (error()?.kind === 'not-found') return [tagsOf({ robots: 'noindex' }, undefined, urls)];
    const shown = target();
    if (!page || error() || contextOf(cache.get(page)) === undefined) return [[]];

    const usualOf = mounts.provided(page.path, DEFAULT_HEAD);
    const usual = runInInjectionContext(mounts.of(page.path).injector, () => usualOf?.(shown));
    const own = runInInjectionContext(mounts.root.injector, () => headOf?.(shown));
    const head = mergeHeads(usual ?? {}, own ?? {});
    return [tagsOf(head, title(), urls), head.lang];
  }

  function write(tags: readonly Tag[], lang?: Head['lang']): void {
    hasWritten = true;
    writeTags(document, tags);
    writeLang(document, lang);
  }

  effect(() => {
    // The server's tags stay until the browser has its first page.
    if (!address() && !hasWritten) return;
    try {
      write(...describePage());
    } catch (thrown) {
      write([]);
      untracked(() => report(thrown));
    }
  });
  inject(DestroyRef).onDestroy(() => hasWritten && write([]));
}
