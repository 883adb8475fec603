import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { withIncrementalHydration } from '@angular/platform-browser';
import { provideStore } from '@ngrx/store';
import { provideStoreDevtools } from '@ngrx/store-devtools';
import {
  provideTraverser,
  withCache,
  withHydration,
  withPrefetch,
  withRevalidation,
} from 'ngrx-traverser';
import type { CmsSettings } from '../model/garden';
import { editorArea, editorFeatures } from './editor/editor.area';
import { explainFeatures } from './explain/explain.features';
import { filesArea, filesFeatures } from './files/files.area';
import { chooseCms } from './garden/cms/choose-cms';
import { CMS } from './garden/cms/cms';
import { gardenArea, gardenFeatures } from './garden/garden.area';
import { githubArea, githubFeatures } from './github/github.area';
import { AREAS } from './shell/area';
import { shellFeatures } from './shell/shell.features';
import { offlineFeatures, offlineProviders } from './wiki/offline/offline.features';
import { addWikiHeaders } from './wiki/offline/wiki-headers';
import { wikiArea, wikiFeatures } from './wiki/wiki.area';

/**
 * @param settings those of a real CMS, which then serves the garden and has an editor of its own
 * @param ownOrigin that of the browser, where the demo's editor posts its changes from
 */
export function appConfig(settings?: CmsSettings, ownOrigin?: string): ApplicationConfig {
  const cms = chooseCms(settings);
  const areas = [gardenArea, ...(settings ? [] : [editorArea]), filesArea, wikiArea, githubArea];
  return {
    providers: [
      provideBrowserGlobalErrorListeners(),
      provideHttpClient(withFetch(), withInterceptors([addWikiHeaders])),
      provideStore(
        {},
        { runtimeChecks: { strictStateSerializability: true, strictActionSerializability: true } },
      ),
      provideStoreDevtools({ name: 'ngrx-traverser demo', maxAge: 100 }),
      provideTraverser(
        withHydration(withIncrementalHydration()),
        withCache({ maxAge: 60_000 }),
        withPrefetch(),
        // Whoever returns from an editor expects to see the change, however young the cache is.
        withRevalidation({ onFocus: 'always' }),
        ...shellFeatures,
        ...gardenFeatures(cms, settings?.origin ?? ownOrigin),
        ...(settings ? [] : editorFeatures),
        ...filesFeatures,
        ...wikiFeatures,
        ...offlineFeatures,
        ...githubFeatures,
        ...explainFeatures,
      ),
      offlineProviders,
      { provide: AREAS, useValue: areas },
      { provide: CMS, useValue: cms },
    ],
  };
}
