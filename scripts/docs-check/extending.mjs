import { filesIn, pages, read } from './pages.mjs';

const PAGE = 'docs/extending.md';
const TESTED = 'src/specs/examples';

/**
 * Holds the page's examples to the files that the specs run, and its reference to the exports.
 *
 * @returns {string[]}
 */
export function extendingFaults() {
  const { tokens } = pages.find(({ file }) => file.replaceAll('\\', '/') === PAGE);
  const tested = filesIn(TESTED, '.ts')
    .filter((file) => !file.endsWith('.spec.ts'))
    .map((file) => read(file).replaceAll('\r\n', '\n'));
  const untested = tokens.filter(
    ({ type, content }) => type === 'fence' && !tested.includes(content),
  );

  const [, reference] = read(PAGE).split('## Reference');
  const exported = [...read('extend/src/public-api.ts').matchAll(/(\w+),$/gm)];
  const unlisted = exported.filter(([, name]) => !reference.includes(`\`${name}\``));

  return [
    ...untested.map(({ map }) => `${PAGE}:${map[0] + 1}: no file in ${TESTED} is this example.`),
    ...unlisted.map(([, name]) => `${PAGE}: the reference lacks ${name}.`),
  ];
}
