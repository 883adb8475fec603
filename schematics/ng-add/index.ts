import { chain, noop, Rule } from '@angular-devkit/schematics';
import { addRootProvider, InstallBehavior } from '@schematics/angular/utility';
import { buildRelativePath } from '@schematics/angular/utility/find-module';
import { Application, chooseApplication } from '../shared/application';
import { applyEdits, pathOf } from '../shared/edits';
import { addNgrxPeers, hasStore, provideStore } from '../shared/ngrx';
import { hasTraverser } from '../shared/set-up';
import { PACKAGE } from '../shared/syntax';
import { hasElement, hasOutlet } from '../shared/templates';
import { addFirstFiles } from './first-files';
import { checkOptions, Options } from './options';
import { addDevtools, addOutlet } from './root-template';
import { addRoute, hasRoutes } from './route';
import { useRenderRequest } from './server';

const HTTP = '@angular/common/http';

/** Adds whatever an application lacks to show a first page, and nothing that it has. */
export function ngAdd(options: Options): Rule {
  return async (tree, { logger }) => {
    checkOptions(options);
    const application = await chooseApplication(tree, options.project);
    const sources = application.read(tree);
    if (options.backend && hasTraverser(sources)) {
      logger.warn(
        `The traverser is set up already, so --backend adds nothing. The backends are in '${PACKAGE}/backends'.`,
      );
    }
    const show = hasRoutes(sources) ? addRoute(application, options.route) : addOutlet(application);
    return chain([
      addNgrxPeers(options.skipInstall ? InstallBehavior.None : InstallBehavior.Auto),
      hasStore(sources) ? noop() : provideStore(application),
      sources.has('provideHttpClient', 'HttpClientModule')
        ? noop()
        : provideHttpClient(application),
      hasTraverser(sources) ? noop() : provideTraverser(application, options),
      sources.has('traversalRoute') || hasOutlet(tree, sources) ? noop() : show,
      options.devtools && !hasElement(tree, sources, 'traverser-devtools')
        ? addDevtools(application)
        : noop(),
      useRenderRequest(application),
    ]);
  };
}

/** Under XHR a reload may be refused by CORS, or answered from WebKit's cache. */
function provideHttpClient({ name }: Application): Rule {
  return addRootProvider(
    name,
    ({ code, external }) =>
      code`${external('provideHttpClient', HTTP)}(${external('withFetch', HTTP)}())`,
  );
}

function provideTraverser(application: Application, options: Options): Rule {
  const { name, folder } = application;
  return chain([
    addFirstFiles(application, options),
    addRootProvider(
      name,
      ({ code, external }) => code`${external('provideTraverser', PACKAGE)}(...traverserFeatures)`,
    ),
    // Only now is it known which file the devkit chose, and so what the relative import is.
    (tree, { logger }) => {
      const path = pathOf(application.read(tree).calls('provideTraverser')[0]);
      applyEdits(tree, path, [], {
        traverserFeatures: buildRelativePath(path, `${folder}/traverser.config`),
      });
      logger.info(
        `The backend and the views are set up in ${folder.slice(1)}/traverser.config.ts.`,
      );
      logger.info(
        "In a new application, scroll past Angular's welcome text to see the first page.",
      );
      logger.info(`Add a view with "ng generate ${PACKAGE}:view folder".`);
    },
  ]);
}
