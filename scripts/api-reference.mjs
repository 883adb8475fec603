// Generates the API reference from the source comments, into out/docs.
import { join } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import { entryPoints, isPrivateName, root } from './entry-points.mjs';

const output = join(root, 'out/docs');
const sourceOf = ({ source }) => join(root, source);

const typedoc = await Application.bootstrap({
  name: 'ngrx-traverser',
  entryPoints: entryPoints.map(sourceOf),
  tsconfig: join(root, 'tsconfig.check.json'),
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  excludeProtected: true,
  // `npm run typecheck` does that.
  skipErrorChecking: true,
});

/**
 * `extend` gives public names to what the primary entry point exports under private ones. TypeDoc
 * keeps the declaration under the first name, so it would be removed with the private names.
 *
 * @param {import('typedoc').ReferenceReflection} alias
 */
function moveToPublicName(alias) {
  const { name, parent, project } = alias;
  const declaration = alias.getTargetReflectionDeep();
  const privateName = declaration.name;
  if (!isPrivateName(privateName) || isPrivateName(name)) return;
  project.removeReflection(alias);
  declaration.parent.removeChild(declaration);
  declaration.parent = parent;
  parent.addChild(declaration);
  // The signatures of a function or a constructor have the name too.
  for (const each of Object.values(project.reflections)) {
    if (each.name === privateName) each.name = name;
  }
}

typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  project.children.forEach((module, index) => (module.name = entryPoints[index].name));
  project.getReflectionsByKind(ReflectionKind.Reference).forEach(moveToPublicName);
  for (const reflection of Object.values(project.reflections)) {
    if (isPrivateName(reflection.name)) project.removeReflection(reflection);
  }
});

const project = await typedoc.convert();
if (project) await typedoc.generateDocs(project, output);
if (!project || typedoc.logger.hasErrors()) process.exit(1);
console.log(`Open ${join(output, 'index.html')}`);
