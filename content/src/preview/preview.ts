import { PlatformLocation } from '@angular/common';
import { assertInInjectionContext, inject, InjectionToken, Signal, signal } from '@angular/core';
import { ɵBrowserTab as BrowserTab, ɵSessionList as SessionList } from 'ngrx-traverser';
import { fromEvent } from 'rxjs';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { takeParam } from './take-param';

/** The preview of drafts that `withPreview` keeps. */
export interface Preview {
  /** What the backend needs to give drafts, or null outside a preview. */
  readonly token: Signal<string | null>;
  /** Ends the preview. Every reader then has the published context. */
  exit(): void;
}

/** The name of the URL's parameter. Without `withPreview` there is none. */
export const PREVIEW_PARAM = /* @__PURE__ */ new InjectionToken<string>('PREVIEW_PARAM');

const PREVIEW = /* @__PURE__ */ new InjectionToken<Preview>('PREVIEW', { factory: openPreview });

/** The preview. Without `withPreview` its token is always null. */
export function injectPreview(): Preview {
  if (ngDevMode) assertInInjectionContext(injectPreview);
  return inject(PREVIEW);
}

function openPreview(): Preview {
  const param = inject(PREVIEW_PARAM, { optional: true });
  const { window } = inject(BrowserTab);
  const storage =
    param && window
      ? new SessionList<string>(window, `preview:${param}`, (item) => typeof item === 'string')
      : undefined;
  const given = param ? takeParam(inject(PlatformLocation), param) : undefined;
  const token = signal<string | null>(given ?? storage?.read()[0] ?? null);

  // Where storage is denied, the preview lasts as long as the document.
  const isStored = given ? storage?.write([given]) : !!token();
  if (window && isStored) {
    // Back may bring this document back whole, after a later one has ended the preview.
    fromEvent(window, 'pageshow')
      .pipe(takeUntilDestroyed())
      .subscribe(() => storage?.read().length || token.set(null));
  }
  return {
    token: token.asReadonly(),
    exit() {
      storage?.write([]);
      token.set(null);
    },
  };
}
