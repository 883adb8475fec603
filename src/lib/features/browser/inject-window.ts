import { DOCUMENT, inject, PLATFORM_ID } from '@angular/core';
import { isPlatformBrowser } from '@angular/common';

/** The browser's window. It is null on a server, where `document.defaultView` is only an emulation. */
export function injectWindow(): Window | null {
  return isPlatformBrowser(inject(PLATFORM_ID)) ? inject(DOCUMENT).defaultView : null;
}
