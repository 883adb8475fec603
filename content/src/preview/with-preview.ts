import { inject, provideEnvironmentInitializer } from '@angular/core';
import {
  TraverserFeature,
  withVariant,
  ɵfailure as failure,
  ɵSECRET_QUERY as SECRET_QUERY,
} from 'ngrx-traverser';
import { feature } from 'ngrx-traverser/extend';
import { followEditor } from './editor-messages';
import { hidePreview } from './hide-preview';
import { injectPreview, PREVIEW_PARAM } from './preview';

/** How a preview begins, and who may update it. */
export interface PreviewOptions {
  /** The parameter of the URL that holds the token; `preview` by default. */
  readonly param?: string;
  /** The origin whose windows may post updates, such as `https://cms.example.org`; by default none. */
  readonly editorOrigin?: string;
}

/**
 * Shows drafts from when the application opens with a token in its URL until `injectPreview().exit()`.
 * The Resolver sends `injectPreview().token()` to the backend.
 *
 * @example
 * withPreview({ editorOrigin: 'https://cms.example.org' })
 */
export function withPreview({
  param = 'preview',
  editorOrigin,
}: PreviewOptions = {}): TraverserFeature {
  if (typeof param !== 'string' || !param)
    throw failure(820, ngDevMode && 'param must name a parameter of the URL, such as "preview".');
  const origin = editorOrigin === undefined ? undefined : checkOrigin(editorOrigin);

  return feature(
    { provide: PREVIEW_PARAM, useValue: param },
    { provide: SECRET_QUERY, useFactory: secretQuery },
    // The token itself would get into the store and into the server's page.
    withVariant(() => !!injectPreview().token()).ɵproviders,
    provideEnvironmentInitializer(() => {
      hidePreview();
      if (origin) followEditor(origin);
    }),
  );
}

function secretQuery(): string {
  const token = injectPreview().token();
  return token ? new URLSearchParams({ [inject(PREVIEW_PARAM)]: token }).toString() : '';
}

function checkOrigin(written: string): string {
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !written.includes('*')) return url.origin;
  throw failure(
    821,
    ngDevMode && `editorOrigin is "${written}". Give one origin, such as https://cms.example.org.`,
  );
}
