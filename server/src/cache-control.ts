const FOR_SHARED_CACHES = /^(public|private|s-maxage|proxy-revalidate)\b/i;

/** Without any `Cache-Control`, each proxy guesses: Varnish keeps even a 404 for two minutes. */
export const DEFAULT_CACHE_CONTROL = 'no-cache';

export function statesCaching(headers: Headers): boolean {
  return headers.has('Cache-Control') || headers.has('Expires');
}

function directivesOf(control: string | null | undefined): string[] {
  return control?.match(/[^\s,](?:"[^"]*"|[^,])*/g) ?? [];
}

export function hasDirective(control: string | null | undefined, name: string): boolean {
  return directivesOf(control).some((each) => each.split(/[\s=]/, 1)[0].toLowerCase() === name);
}

/** Rewrites a `Cache-Control` so that only the visitor's browser may store the response. */
export function asPrivate(control: string | null | undefined): string {
  const kept = directivesOf(control).filter((each) => !FOR_SHARED_CACHES.test(each));
  return ['private', ...(kept.length ? kept : ['no-cache'])].join(', ');
}
