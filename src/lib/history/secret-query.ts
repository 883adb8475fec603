import { InjectionToken } from '@angular/core';

/**
 * What a feature has taken out of the URL at the start, such as `preview=TOKEN`, or ''. A server then
 * lets nobody store the page, and keeps that part in a redirect within the site.
 */
export const SECRET_QUERY = /* @__PURE__ */ new InjectionToken<string>('SECRET_QUERY');
