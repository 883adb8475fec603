import { Link, LinkedDocument, MediaType } from './media-type';
import { asList, asRecord, asText, isRecord, member } from './values';

type Section = '_links' | '_embedded';

/** Spells out `prefix:name` by the nearest curie of that prefix. */
function fullName(relation: string, { body, enclosing }: LinkedDocument): string {
  const colon = relation.indexOf(':');
  if (colon < 0) return relation;
  const curie = [body, ...enclosing]
    .flatMap((resource) => asList(member(resource, '_links', 'curies')))
    .find((candidate) => member(candidate, 'name') === relation.slice(0, colon));
  const template = asText(member(curie, 'href'));
  return template?.replace(/\{\+?rel\}/, () => relation.slice(colon + 1)) ?? relation;
}

function entries(section: Section, relation: string, document: LinkedDocument): unknown[] {
  const wanted = fullName(relation, document);
  return Object.entries(asRecord(member(document.body, section)))
    .filter(([name]) => fullName(name, document) === wanted)
    .flatMap(([, value]) => asList(value));
}

function toLink(value: unknown): Link {
  const templated = member(value, 'templated');
  const deprecation = asText(member(value, 'deprecation'));
  return {
    ...(deprecation && { deprecation }),
    href: asText(value) ?? asText(member(value, 'href')),
    templated: typeof templated === 'boolean' ? templated : undefined,
    attributes: asRecord(value),
  };
}

function toEmbedded(resource: unknown): Link {
  const self = toLink(asList(member(resource, '_links', 'self'))[0]);
  return {
    ...self,
    embedded: resource ?? undefined,
    attributes: { ...self.attributes, ...asRecord(resource) },
  };
}

function halItems(body: unknown): readonly unknown[] | undefined {
  const embedded = asRecord(member(body, '_embedded'));
  const named = embedded['items'] ?? embedded['item'];
  if (named) return asList(named);
  const all = Object.values(embedded);
  const lists = all.filter(Array.isArray);
  // An empty page often has no `_embedded`, and a page of one may leave out the array.
  if (all.length <= 1) return asList(all[0]);
  return lists.length === 1 ? lists[0] : undefined;
}

/** HAL: `_links` and `_embedded`, by curie or by the full name of the relation. */
export const hal: MediaType = {
  links: (relation, document) => entries('_links', relation, document).map(toLink),
  embedded: (relation, document) => entries('_embedded', relation, document).map(toEmbedded),
  relations: ({ body }) =>
    ['_links', '_embedded']
      .flatMap((section) => Object.keys(asRecord(member(body, section))))
      .filter((name) => name !== 'curies'),
  items: halItems,
  recognizes: (body) => isRecord(member(body, '_links')) || isRecord(member(body, '_embedded')),
};
