import { Link } from '../media-types/media-type';
import { MediaTypes } from '../media-types/media-types';
import { asList } from '../media-types/values';
import { chooseLink } from './choose-link';
import { DeadEnd } from './dead-end';
import { isJsonPath, linkAtPath } from './json-path';
import { formatsOf, headerOf, Source } from './source';
import { warnIfDeprecated } from './warn-if-deprecated';

const MAX_LISTED = 50;

export interface Preferences {
  readonly headerFirst?: boolean;
  readonly preferEmbedded?: boolean;
}

function missing(relation: string, available: string[], source: Source): DeadEnd {
  const more = available.length > MAX_LISTED ? ` and ${available.length - MAX_LISTED} more` : '';
  const offer = available.length
    ? `Those that exist: ${available.slice(0, MAX_LISTED).join(', ')}${more}.`
    : 'It has no links.';
  const hint =
    !source.byShape && available.includes('_links')
      ? ' If this is HAL, serve it as application/hal+json, or call jsonHal().'
      : '';
  return new DeadEnd('missing-relation', `There is no relation "${relation}". ${offer}${hint}`, {
    available,
  });
}

export function unknownMediaType(contentType: string | undefined, types: MediaTypes): DeadEnd {
  return new DeadEnd(
    'unknown-media-type',
    `The media type ${contentType} is not one of ${types.names().join(', ')}. ` +
      'Add it with registerMediaType(), or name another with setMediaType().',
  );
}

/** Looks for a relation in the body and in the `Link` header. */
export function findLink(
  relation: string,
  source: Source,
  types: MediaTypes,
  { headerFirst = false, preferEmbedded = false }: Preferences = {},
): Link {
  const formats = formatsOf(source, types);
  const places = headerFirst ? [headerOf(source), ...formats] : [...formats, headerOf(source)];

  const found = isJsonPath(relation)
    ? [linkAtPath(relation, source.body, preferEmbedded)]
    : places.map((place) => chooseLink(place, relation, source, preferEmbedded));
  // `rel[$all]` finds an empty list in every format but the right one.
  const link =
    found.find((each) => each?.href ?? asList(each?.embedded).length) ?? found.find(Boolean);
  if (ngDevMode && link) warnIfDeprecated(link, relation, source);
  if (link) return link;

  const available = [...new Set(places.flatMap((place) => place.relations(source)))];
  const unreadable = !formats.length && !isJsonPath(relation) && available.length === 0;
  throw unreadable
    ? unknownMediaType(source.contentType, types)
    : missing(relation, available, source);
}
