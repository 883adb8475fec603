import { chain, Rule } from '@angular-devkit/schematics';
import { addRootProvider } from '@schematics/angular/utility';
import ts from 'typescript';
import { Application } from './application';
import { addItem, applyEdits, Imports, pathOf } from './edits';
import { Sources } from './sources';
import { PACKAGE } from './syntax';

/** Whether the application starts the library, in the newer way or the older. */
export function hasTraverser(sources: Sources): boolean {
  return sources.has('provideTraverser', 'StateTraverserModule', 'TraversalModule');
}

/** A call of a `withX()`. */
export interface Feature {
  readonly code: string;
  readonly imports: Imports;
}

export function setUpCalls(sources: Sources): ts.CallExpression[] {
  return sources.calls('provideTraverser', 'StateTraverserModule.forRoot');
}

/** Passes a feature to `provideTraverser`, which an application of the older way does not call yet. */
export function addFeature(application: Application, { code, imports }: Feature): Rule {
  const provideTraverser = addRootProvider(
    application.name,
    (block) => block.code`${block.external('provideTraverser', PACKAGE)}()`,
  );
  return chain([
    (tree) => (setUpCalls(application.read(tree)).length ? undefined : provideTraverser),
    (tree) => {
      const [call] = setUpCalls(application.read(tree));
      applyEdits(tree, pathOf(call), [addItem(call.arguments, code)], imports);
    },
  ]);
}
