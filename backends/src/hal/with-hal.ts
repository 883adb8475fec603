import { HttpWritesOptions, TraverserFeature, withHttpWrites, withResolver } from 'ngrx-traverser';
import { withCopyRule } from 'ngrx-traverser/extend';
import { BackendOptions, withBackend } from '../shared/backend';
import { withBackendMarker } from '../shared/backend-marker';
import { textAt } from '../shared/json';
import { halCopies } from './hal-copies';
import { HalResolver } from './hal-resolver';
import { profilesOf } from './links';

/** Where a HAL API is, and how its resources are told apart. */
export interface HalOptions<T = unknown> extends BackendOptions {
  /** Names a resource's type. Its profiles follow, so this may give nothing. */
  readonly marker?: (resource: T) => string | readonly string[] | null | undefined;
  /** How saves are sent; by PATCH unless this says otherwise. */
  readonly writes?: HttpWritesOptions;
}

/**
 * Reads and writes a HAL API. A resource's address is its `self` link, and its profile the marker.
 *
 * @example
 * withHal({ baseUrl: '/api', marker: (resource: { kind?: string }) => resource.kind })
 */
export function withHal<T = unknown>({
  marker,
  writes,
  ...options
}: HalOptions<T>): TraverserFeature {
  return withBackend(
    options,
    'application/hal+json, application/json;q=0.9',
    withCopyRule(halCopies(options.baseUrl)),
    withResolver(HalResolver),
    withBackendMarker((resource: T, { contentType }) =>
      [marker?.(resource) ?? [], profilesOf(resource, contentType)].flat(),
    ),
    withHttpWrites({ urlOf: (body) => textAt(body, '_links', 'self', 'href'), ...writes }),
  );
}
