import { Tree } from '@angular-devkit/schematics';
import { ProjectDefinition, readWorkspace } from '@schematics/angular/utility';
import { getMainFilePath } from '@schematics/angular/utility/standalone/util';
import { buildDefaultPath } from '@schematics/angular/utility/workspace';
import { posix } from 'node:path';
import { failure } from './failure';
import { Sources } from './sources';

/** An application of the workspace. */
export interface Application {
  readonly name: string;
  readonly prefix: string;
  /** Where generated code goes, usually `/src/app`. */
  readonly folder: string;
  /** Reads the code as it is now. An edit puts what was read before out of date. */
  read(tree: Tree): Sources;
}

export async function readApplications(tree: Tree): Promise<Application[]> {
  const { projects } = await readWorkspace(tree);
  const buildable = [...projects].filter(
    ([, { extensions, targets }]) =>
      extensions['projectType'] === 'application' && targets.has('build'),
  );
  const found = await Promise.all(
    buildable.map(([name, project]) => describe(tree, name, project)),
  );
  return found.filter((application) => !!application);
}

/** The application of that name, or the only one. */
export async function chooseApplication(
  tree: Tree,
  name: string | undefined,
): Promise<Application> {
  const all = await readApplications(tree);
  const chosen = all.filter((application) => application.name === (name ?? application.name));
  if (chosen.length === 1) return chosen[0];
  const problem = name
    ? `"${name}" is no application with a main file`
    : 'No application was named';
  const names = all.map((application) => application.name).join(', ') || 'none';
  throw failure(920, `${problem}. Choose one with --project. This workspace has: ${names}.`);
}

async function describe(
  tree: Tree,
  name: string,
  project: ProjectDefinition,
): Promise<Application | undefined> {
  // The devkit's type is too hopeful: another builder may have no such option.
  const main: string | undefined = await getMainFilePath(tree, name);
  if (!main || !tree.exists(main)) return undefined;
  const tsConfig = project.targets.get('build')?.options?.['tsConfig'] ?? 'tsconfig.json';
  return {
    name,
    prefix: project.prefix ?? '',
    folder: posix.join('/', buildDefaultPath(project)),
    read: (current) =>
      Sources.read(current, [posix.join('/', main)], posix.join('/', String(tsConfig))),
  };
}
