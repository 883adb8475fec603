import {
  DestroyRef,
  DOCUMENT,
  effect,
  inject,
  makeStateKey,
  provideEnvironmentInitializer,
  TransferState,
} from '@angular/core';
import { AnyContext } from '../actions/target';
import { Outlets } from '../directives/outlets';
import { Regions } from '../views/regions';
import { PageTitle, TITLE_OF, TitleOf } from './browser/page-title';
import { feature, TraverserFeature } from './feature';

const DEFAULT_TITLE = /* @__PURE__ */ makeStateKey<string>('traverserTitle');

/**
 * Keeps the document's title in step with the page. A view's own `title` wins, and a page without
 * any gets that of index.html. The function runs in an injection context and may read signals.
 *
 * @example
 * withTitle(({ context }) => `${context.title} · Intranet`)
 */
export function withTitle<T = AnyContext>(titleOf?: TitleOf<T>): TraverserFeature {
  return feature(
    { provide: TITLE_OF, useValue: titleOf },
    provideEnvironmentInitializer(followPage),
  );
}

function followPage(): void {
  const document = inject(DOCUMENT);
  const { page } = inject(Regions);
  const outlets = inject(Outlets).all;
  const title = inject(PageTitle);

  // After server rendering, the document has the first page's title and not that of index.html.
  const transfer = inject(TransferState);
  const fallback = transfer.get(DEFAULT_TITLE, document.title);
  transfer.set(DEFAULT_TITLE, fallback);

  let own: string | undefined;
  effect(() => {
    if (page.address() && outlets()?.length !== 0) {
      document.title = title.text() ?? fallback;
      own = document.title;
    } else {
      // Angular Router may have set the title of its own page already.
      if (document.title === own) document.title = fallback;
      own = undefined;
    }
  });
  inject(DestroyRef).onDestroy(() => (document.title = fallback));
}
