import { parseAddress } from '../address/parse';
import { failure } from '../errors/failure';
import { MOUNTS } from '../mounts/mounts';
import { feature, mountFeature, providersOf, TraverserFeature } from './feature';

/**
 * Serves the paths below a prefix with a Resolver, Marker and Writer of their own, which see those
 * paths without the prefix. The longest prefix wins. Without a Marker, the application's is used.
 *
 * @example
 * withMount('/docs', withHttpBackend({ baseUrl: '/api/docs' }), withMarker((doc) => doc.kind))
 */
export function withMount(at: string, ...features: TraverserFeature[]): TraverserFeature {
  const { path, key, viewPath } = parseAddress(at);
  if (path !== key || viewPath)
    throw failure(13, ngDevMode && `"${at}" cannot be mounted. Give a plain path.`);
  const providers = providersOf(features);
  const isMountable = features.every(({ ɵisMountable }) => ɵisMountable);
  if (path === '/') return (isMountable ? mountFeature : feature)(...providers);
  if (!isMountable) {
    throw failure(
      403,
      ngDevMode &&
        `A feature in the mount at ${path} is for the whole application. Pass it to provideTraverser().`,
    );
  }
  return feature({ provide: MOUNTS, multi: true, useValue: { at: path, providers } });
}
