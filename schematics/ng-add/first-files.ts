import {
  apply,
  applyTemplates,
  chain,
  filter,
  mergeWith,
  move,
  Rule,
  url,
} from '@angular-devkit/schematics';
import { Application } from '../shared/application';
import { quote } from '../shared/syntax';
import { Options } from './options';

/** Writes `traverser.config.ts` and the views that it names. */
export function addFirstFiles(application: Application, options: Options): Rule {
  const { backend, addOn, typeField } = options;
  const baseUrl = options.baseUrl.trim();
  const prefix = application.prefix ? `${application.prefix}-` : '';
  const isWanted = (path: string): boolean =>
    !(baseUrl && path.includes('sample-site')) && (addOn || !path.includes('/preview/'));

  return chain(
    (backend ? ['site', backend] : ['plain']).map((name) =>
      mergeWith(
        apply(url(`./files/${name}`), [
          filter(isWanted),
          applyTemplates({ baseUrl, typeField, addOn, prefix, quote }),
          move(application.folder),
        ]),
      ),
    ),
  );
}
