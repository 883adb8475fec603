import { chain, DirEntry, Rule, Tree } from '@angular-devkit/schematics';
import { Application, readApplications } from '../shared/application';
import { pathOf } from '../shared/edits';
import { hasStore, provideStore, STORE_SET_UPS } from '../shared/ngrx';
import { setUpCalls } from '../shared/set-up';
import { Sources } from '../shared/sources';
import { PACKAGE } from '../shared/syntax';
import { hasOutlet } from '../shared/templates';
import { rewriteChangedTypes } from './changed-types';
import { swapDependencies } from './dependencies';
import { Difference } from './differences';
import { addMissingFeatures } from './features';
import { findDifferences, PlacedHit } from './find-differences';
import { formatAsTheCliWill } from './format';
import { rewriteImports } from './imports';
import { keepClassInterceptors } from './interceptors';
import { report } from './report';
import { dispatchesWatch, freezesContexts, turnChecksOff } from './runtime-checks';
import { isSpec, provideFeaturesInSpecs, provideStoreInSpecs, turnChecksOffInSpecs } from './specs';
import { needsStore } from './usage';

interface Options {
  readonly skipInstall: boolean;
}

const BUILT_OR_INSTALLED = /^(\.|(node_modules|dist|out-tsc|coverage)$)/;

/** Moves a whole workspace from the two older packages, and lists what a person should look at. */
export function migrate({ skipInstall }: Options): Rule {
  return async (tree, { logger }) => {
    const files = filesIn(tree.root);
    const code = files.filter((path) => /\.[cm]?tsx?$/.test(path));
    const specs = code.filter(isSpec);
    const rewritten = code.filter((path) => rewriteImports(tree, path));
    for (const path of rewritten.length ? code : []) {
      // A file that imported ngrx-traverser before this run is written for its types.
      if (rewritten.includes(path) || !tree.read(path)?.includes(PACKAGE))
        rewriteChangedTypes(tree, path);
    }

    const users = (await readApplications(tree))
      .map((application) => ({ application, sources: application.read(tree) }))
      .filter(({ sources }) => needsStore(sources) || hasOutlet(tree, sources));
    const storeless = users.filter(({ sources }) => !hasStore(sources));
    // Only the run that rewrites the imports changes settings, so what a user takes out stays out.
    const older = users.filter(({ sources }) => isOlder(sources, rewritten));
    const unfrozen = users.filter(
      (user) =>
        storeless.includes(user) || (older.includes(user) && !dispatchesWatch(user.sources)),
    );

    return chain([
      swapDependencies(
        files.filter((path) => path.endsWith('/package.json')),
        code,
        skipInstall,
      ),
      ...storeless.map(({ application }) => provideStore(application)),
      ...unfrozen.map(
        ({ application }): Rule =>
          (current) =>
            turnChecksOff(current, application.read(current)),
      ),
      ...older.flatMap(({ application }): Rule[] => [
        (current) => keepClassInterceptors(current, application.read(current)),
        addMissingFeatures(application),
      ]),
      // After the applications, for a spec may import one's root module.
      (current) => {
        provideStoreInSpecs(current, specs);
        if (!rewritten.length) return;
        provideFeaturesInSpecs(current, specs);
        if (!users.some(({ sources }) => dispatchesWatch(sources)))
          turnChecksOffInSpecs(current, specs);
      },
      formatAsTheCliWill(),
      // Last, so that the lines it names are those of the changed files.
      (changed) => {
        const stores = users.flatMap((user) =>
          hitsAtStores(changed, user.application, storeless.includes(user)),
        );
        const searched = [
          ...code,
          ...files.filter((path) => /\.(html|s?css|sass|less)$/.test(path)),
        ];
        logger.info(
          `Rewrote the imports of ${rewritten.length} ${rewritten.length === 1 ? 'file' : 'files'}.`,
        );
        logger.info(report(findDifferences(changed, searched, stores)));
      },
    ]);
  };
}

/** An application may have the older packages through a library that the compiler cannot follow. */
function isOlder(sources: Sources, rewritten: readonly string[]): boolean {
  if (sources.files.some(({ fileName }) => rewritten.includes(fileName))) return true;
  return rewritten.length > 0 && !setUpCalls(sources).length;
}

function hitsAtStores(tree: Tree, application: Application, isAdded: boolean): PlacedHit[] {
  const sources = application.read(tree);
  return sources.calls(...STORE_SET_UPS).flatMap((store) => {
    const checks: Difference = freezesContexts(sources, store) ? 'checksOn' : 'checksOff';
    return (isAdded ? ['store' as const, checks] : [checks]).map((difference) => ({
      path: pathOf(store),
      hit: [difference, store.getStart()],
    }));
  });
}

function filesIn(folder: DirEntry): string[] {
  const here = folder.path.replace(/\/$/, '');
  return [
    ...folder.subfiles.map((name) => `${here}/${name}`),
    ...folder.subdirs
      .filter((name) => !BUILT_OR_INSTALLED.test(name))
      .flatMap((name) => filesIn(folder.dir(name))),
  ];
}
