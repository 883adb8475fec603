import { at, textAt } from '../shared/json';

/** The links of a relation, which HAL gives as one object or as a list. */
export function linksOf(resource: unknown, relation: string): unknown[] {
  return [at(resource, '_links', relation) ?? []].flat();
}

/** The full URL of `self`. A template, such as `{?projection}`, is read with no values. */
export function selfUrl(resource: unknown, base: string): string | undefined {
  const href = textAt(linksOf(resource, 'self')[0], 'href')?.replace(/\{[^{}]*\}/g, '');
  return href && URL.canParse(href, base) ? new URL(href, base).href : undefined;
}

/** Each profile of a resource: in full, and then by its last name. */
export function profilesOf(resource: unknown, contentType = ''): string[] {
  const profiles = [
    ...linksOf(resource, 'profile').map((link) => textAt(link, 'href')),
    ...linksOf(resource, 'self').map((link) => textAt(link, 'profile')),
    ...profilesIn(contentType),
  ];
  const names = profiles.flatMap((profile) => (profile ? [profile, lastName(profile)] : []));
  return [...new Set(names)];
}

/** The `profile` parameter of a media type is a list of URIs with spaces between (RFC 6906). */
function profilesIn(contentType: string): string[] {
  const parameters = [...contentType.matchAll(/;\s*([^\s=;]+)=(?:"((?:[^"\\]|\\.)*)"|([^\s;]*))/g)];
  const [, , quoted, bare] = parameters.find(([, name]) => name.toLowerCase() === 'profile') ?? [];
  return (quoted?.replace(/\\(.)/g, '$1') ?? bare ?? '').split(/\s+/);
}

function lastName(profile: string): string {
  return (
    profile
      .replace(/\?[^#]*/, '')
      .split(/[/#:]/)
      .filter(Boolean)
      .at(-1) ?? profile
  );
}
