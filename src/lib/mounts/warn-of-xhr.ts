import { HttpBackend } from '@angular/common/http';

const warned = /* @__PURE__ */ new WeakSet<HttpBackend>();

/** Warns once for each application. */
export function warnOfXhr(backend: HttpBackend): void {
  if (warned.has(backend)) return;
  warned.add(backend);
  console.warn(
    'ngrx-traverser: HttpClient uses XHR. WebKit may then answer a reload from its cache, even after ' +
      "a logout, and many CORS policies refuse a reload's Cache-Control header. " +
      'Use provideHttpClient(withFetch()).',
  );
}
