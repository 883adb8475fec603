import { measureBundle } from './bundle.mjs';
import { format, table } from './figures.mjs';

/** By the value of `FEATURE` in `bench/size/features.ts`. */
const FEATURES = {
  copies: ['withCopies'],
  'keep-alive': ['withKeepAlive'],
  'tile-params': ['withTileParams'],
  persistence: ['withPersistence'],
  offline: ['withPersistence', 'withOfflineWrites', 'withTabSync'],
};

/** Prints what each of the larger features adds to the smallest application. */
export function measureFeatureSize() {
  const smallest = measureBundle('traverser').gzip;
  const print = table('feature', 'kB of gzip that it adds');
  for (const [id, names] of Object.entries(FEATURES)) {
    const { gzip, sources } = measureBundle('features', { FEATURE: id });
    checkFeatures(names, [...sources.keys()]);
    print(names.map((name) => `\`${name}\``).join(', '), format((gzip - smallest) / 1000, 1));
  }
}

/**
 * Throws unless a bundle has the wanted features and none of the others.
 *
 * @param {string[]} wanted
 * @param {string[]} sources
 */
function checkFeatures(wanted, sources) {
  for (const name of Object.values(FEATURES).flat()) {
    const file = `/${name.replace(/[A-Z]/g, '-$&').toLowerCase()}.ts`;
    const isBundled = sources.some((source) => source.endsWith(file));
    if (isBundled === wanted.includes(name)) continue;
    throw new Error(`The bundle of ${wanted.join(', ')} ${isBundled ? 'has' : 'lacks'} ${name}.`);
  }
}
