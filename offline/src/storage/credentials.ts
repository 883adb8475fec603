import { ɵPlainWrite as PlainWrite } from 'ngrx-traverser';

const NAME =
  '(?:\\w*passw(?:or)?d\\w*|(?:(?:access|auth|client|id|private|refresh)[-_]?)?(?:token|secret)|api[-_]?key|_wpnonce)';
const IN_URL = /* @__PURE__ */ new RegExp(`[?&]${NAME}=|//[^/?#]*@`, 'i');
const IN_JSON = /* @__PURE__ */ new RegExp(`[{,]"${NAME}":"[^"]`, 'i');

/** Whether a URL has a parameter that is named like a credential, or a password before its host. */
export function isCredentialUrl(url: string | undefined): boolean {
  return IN_URL.test(url ?? '');
}

/** Whether a write has such a parameter, or a field of such a name with a text in it. */
export function hasCredential({ query, changes }: PlainWrite): boolean {
  return isCredentialUrl(`?${query}`) || IN_JSON.test(JSON.stringify(changes) ?? '');
}
