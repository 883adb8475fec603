import { DOCUMENT, effect, inject, RESPONSE_INIT } from '@angular/core';
import { injectPreview } from './preview';

const MARK = 'data-traverser-preview';
const TAGS = { robots: 'noindex', referrer: 'no-referrer' };

/** Keeps a preview from crawlers, and its URL from other sites. */
export function hidePreview(): void {
  const document = inject(DOCUMENT);
  const response = inject(RESPONSE_INIT, { optional: true });
  const { token } = injectPreview();

  if (response && token()) {
    const headers = new Headers(response.headers);
    headers.set('Cache-Control', 'no-store');
    headers.set('X-Robots-Tag', TAGS.robots);
    headers.set('Referrer-Policy', TAGS.referrer);
    response.headers = headers;
  }

  effect(() => {
    for (const old of Array.from(document.head.querySelectorAll(`[${MARK}]`))) old.remove();
    for (const [name, content] of token() ? Object.entries(TAGS) : []) {
      const tag = document.head.appendChild(document.createElement('meta'));
      for (const pair of Object.entries({ name, content, [MARK]: '' })) tag.setAttribute(...pair);
    }
  });
}
