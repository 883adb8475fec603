import { Rule } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';
import ts from 'typescript';
import { Application } from '../shared/application';
import { applyEdits } from '../shared/edits';
import { descendants, originOf, PACKAGE, parse, textOf } from '../shared/syntax';

/**
 * Sends the requests of the server that `ng new --ssr` writes through `renderRequest`. Without it,
 * Angular 21 renders nothing behind a proxy that sends `X-Forwarded-For`.
 */
export function useRenderRequest({ name }: Application): Rule {
  return async (tree, { logger }) => {
    const { projects } = await readWorkspace(tree);
    const ssr = projects.get(name)?.targets.get('build')?.options?.['ssr'];
    const { entry } = Object(ssr) as { entry?: string };
    if (!entry || !tree.exists(entry)) return;

    const path = posix.join('/', entry);
    const nodes = descendants(parse(path, tree.readText(path)));
    const engine = nodes.filter(ts.isVariableDeclaration).find(isEngineWithoutOptions);
    const call = nodes.filter(ts.isCallExpression).find(({ expression, arguments: given }) => {
      if (!engine || !ts.isPropertyAccessExpression(expression)) return false;
      const isOnEngine = textOf(expression.expression) === textOf(engine.name);
      return isOnEngine && expression.name.text === 'handle' && textOf(given[0]) === 'req';
    });
    if (!engine || !call) return;

    const context = call.arguments[1]?.getText() ?? 'undefined';
    const text = `renderRequest(${engine.name.getText()}, createWebRequestFromNodeRequest(req), ${context}, {\n    trustProxyHeaders: [],\n  })`;
    applyEdits(tree, path, [{ start: call.getStart(), end: call.end, text }], {
      createWebRequestFromNodeRequest: '@angular/ssr/node',
      renderRequest: `${PACKAGE}/server`,
    });
    logger.info(
      'For hydration and true status codes, add withHydration() and provideTraverserServer(): see docs/server.md.',
    );
  };
}

/** Where the engine has options, its owner may have chosen which headers to trust. */
function isEngineWithoutOptions({ initializer }: ts.VariableDeclaration): boolean {
  if (!initializer || !ts.isNewExpression(initializer) || initializer.arguments?.length)
    return false;
  return originOf(initializer.expression)?.name === 'AngularNodeAppEngine';
}
