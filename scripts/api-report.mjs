// Compares the public API with the last release in `api/released/`, and with the reports in `api/`.
// --update rewrites the reports. --release also records the API as released. Neither passes a break.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { findBreaks, isExportedAsType } from './api-breaks.mjs';
import { entryPoints, isPrivateName, root } from './entry-points.mjs';
import { compiles } from './ngc.mjs';

const shouldRelease = process.argv.includes('--release');
const shouldUpdate = shouldRelease || process.argv.includes('--update');
const releasedFolder = join(root, 'api/released');
const scratch = join(root, 'out/api');
const typesOf = ({ source }) => join(scratch, source.replace(/\.ts$/, '.d.ts'));
const fileNameOf = ({ name }) => name.replaceAll('/', '-');
const rollupOf = (entryPoint) => join(scratch, `${fileNameOf(entryPoint)}.d.ts`);
const paths = Object.fromEntries(entryPoints.map((each) => [each.name, [typesOf(each)]]));

/** In the bundled types of `dist/`, API Extractor cannot see into the actions and the selectors. */
function emitTypes() {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  return compiles(scratch, {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: { declaration: true, stripInternal: true, rootDir: root, outDir: scratch },
    files: entryPoints.map(({ source }) => join(root, source)),
  });
}

/** The public names of an entry point, and whether each is exported as a type alone. */
function publicExports(entryPoint) {
  const file = typesOf(entryPoint);
  const program = ts.createProgram([file], { noResolve: true, noLib: true });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .filter(({ name }) => !isPrivateName(name))
    .map((symbol) => ({ name: symbol.name, isType: isExportedAsType(checker, symbol) }));
}

/** Writes a file that exports the public names of an entry point, and only those. */
function publicFace(entryPoint) {
  const names = publicExports(entryPoint).map(({ name }) => name);
  const face = join(typesOf(entryPoint), '../face.d.ts');
  writeFileSync(face, `export { ${names.join(', ')} } from './public-api';\n`);
  return face;
}

function isAsReported(entryPoint) {
  const face = publicFace(entryPoint);
  const silent = { default: { logLevel: 'none' } };
  const compilerOptions = {
    module: 'preserve',
    target: 'es2022',
    skipLibCheck: true,
    types: [],
    paths,
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: face,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { files: [face], compilerOptions } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: fileNameOf(entryPoint),
        reportFolder: join(root, 'api'),
        reportTempFolder: scratch,
      },
      dtsRollup: { enabled: shouldRelease, untrimmedFilePath: rollupOf(entryPoint) },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  return Extractor.invoke(config, {
    localBuild: shouldUpdate,
    printApiReportDiff: !shouldUpdate,
    messageCallback: (message) => (message.handled = message.messageId === 'console-preamble'),
  }).succeeded;
}

/** A new entry point has no released file, and so nothing to break. */
function breaksSinceRelease() {
  const released = readdirSync(releasedFolder).map((file) => ({
    file,
    entryPoint: entryPoints.find((each) => `${fileNameOf(each)}.d.ts` === file),
  }));
  const gone = released.filter(({ entryPoint }) => !entryPoint);
  const kept = released.filter(({ entryPoint }) => entryPoint);
  const pairs = kept.map(({ file, entryPoint }) => ({
    released: join(releasedFolder, file),
    present: typesOf(entryPoint),
  }));
  return [
    ...gone.map(({ file }) => `The entry point of ${file} is gone`),
    ...findBreaks(pairs, paths).flatMap((breaks, index) =>
      breaks.map((each) => `${kept[index].entryPoint.name}: ${each}`),
    ),
  ];
}

function recordAsReleased(entryPoint) {
  const rollup = readFileSync(rollupOf(entryPoint), 'utf8');
  const source = ts.createSourceFile('rollup.d.ts', rollup, ts.ScriptTarget.Latest);
  let text = ts.createPrinter({ removeComments: true }).printFile(source);
  // API Extractor exports every class as a value.
  for (const { name } of publicExports(entryPoint).filter(({ isType }) => isType)) {
    const declaration = new RegExp(`^export (?=declare (abstract )?class ${name}\\b)`, 'm');
    text = text.replace(declaration, `export type { ${name} };\n`);
  }
  writeFileSync(
    join(releasedFolder, `${fileNameOf(entryPoint)}.d.ts`),
    `// Generated by \`npm run api:release\`. Do not edit.\n${text}`,
  );
}

if (!emitTypes()) process.exit(1);
const breaks = breaksSinceRelease();
if (breaks.length) {
  console.error(breaks.join('\n'));
  console.error('\nPrograms written against the last release would break. Restore what is listed.');
  process.exit(1);
}
const changed = entryPoints.filter((entryPoint) => !isAsReported(entryPoint));
if (changed.length) {
  const names = changed.map(({ name }) => name).join(', ');
  console.error(
    `The public API of ${names} has changed. If that is meant, run \`npm run api:update\`.`,
  );
  process.exit(1);
}
if (shouldRelease) entryPoints.forEach(recordAsReleased);
console.log(
  `The public API of ${entryPoints.length} entry points keeps the last release, and is as reported in api/.`,
);
