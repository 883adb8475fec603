// Fails when the smallest application passes its size budget, or holds a feature that it never uses.
import { measureBundle } from './bundle.mjs';
import { format } from './figures.mjs';

/** Bytes of gzip on top of store, effects and `HttpClient`. */
const BUDGET = 26_800;

/** All of `features/` that `bench/size/traverser.ts` asks for. */
const USED_FEATURES = [
  'class-or-function',
  'feature',
  'with-http-backend',
  'with-marker',
  'with-mount',
  'with-views',
].map((name) => `src/lib/features/${name}.ts`);

const OPTIONAL = [
  /^src\/lib\/(features|signals)\//,
  /^src\/lib\/writing\/(?!refuse-write)/,
  /^src\/lib\/(traverser|modules)\.ts/,
  /^src\/lib\/directives\/(button|content-links|link-active|progress|tile|tile-link)\.ts/,
  /^src\/lib\/address\/tile-query\.ts/,
  /^src\/lib\/history\/entry-names\.ts/,
  /^src\/lib\/effects\/write-effect\.ts/,
  /^src\/lib\/navigation\/(before-traverse|connect-traverse-to|explain|traverser-page)\.ts/,
  /^src\/lib\/selectors\/\w+-selectors\.ts/,
  /^src\/lib\/loading\/(browser-tab|traverser-cache)\.ts/,
  /^src\/lib\/store\/redux-devtools\.ts/,
  /\/packages\/router\//,
];

const baseline = measureBundle('baseline');
const { gzip, sources } = measureBundle('traverser');
const size = gzip - baseline.gzip;
const isUnused = (source) =>
  !USED_FEATURES.includes(source) && OPTIONAL.some((pattern) => pattern.test(source));

const faults = [
  ...(size > BUDGET
    ? [`The library adds ${format(size - BUDGET)} bytes more than its budget.`]
    : []),
  ...[...sources.keys()].filter(isUnused).map((source) => `${source} is in the bundle, unasked.`),
  // Were the source map to name files otherwise, no pattern would ever match.
  ...USED_FEATURES.filter((source) => !sources.has(source)).map(
    (source) => `${source} is not in the source map, so unused features cannot be found.`,
  ),
];

console.log(`The library adds ${format(size)} bytes of gzip. Its budget is ${format(BUDGET)}.`);
faults.forEach((fault) => console.error(fault));
process.exitCode = faults.length ? 1 : 0;
