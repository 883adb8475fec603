import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { pathOf } from './edits';
import { Sources } from './sources';
import { propertyOf, textOf } from './syntax';

export function hasOutlet(tree: Tree, sources: Sources): boolean {
  return hasElement(tree, sources, 'traverser-outlet');
}

/** Whether the template of any component has an element. */
export function hasElement(tree: Tree, sources: Sources, name: string): boolean {
  return sources.metadata('Component').some((component) => {
    const file = templateFile(tree, component);
    const template = file
      ? tree.read(file)?.toString()
      : propertyOf(component, 'template')?.getText();
    return template?.includes(`<${name}`);
  });
}

export function templateFile(
  tree: Tree,
  component: ts.ObjectLiteralExpression,
): string | undefined {
  const written = textOf(propertyOf(component, 'templateUrl'));
  const path = written && posix.join(posix.dirname(pathOf(component)), written);
  return path && tree.exists(path) ? path : undefined;
}
