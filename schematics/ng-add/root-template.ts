import { Rule, Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { Application } from '../shared/application';
import { addToProperty, applyEdits, Edit, pathOf } from '../shared/edits';
import { Sources } from '../shared/sources';
import { PACKAGE, propertyOf, textOf } from '../shared/syntax';
import { templateFile } from '../shared/templates';
import { mendRootSpec } from './root-spec';

const OUTLET = '<traverser-outlet />';
const DEVTOOLS = '<traverser-devtools />';

/** Puts an outlet at the end of the root component's template. */
export function addOutlet(application: Application): Rule {
  return (tree, { logger }) => {
    const nameFor = (isDeclared: boolean): string =>
      isDeclared ? 'TraversalModule' : 'TraverserOutlet';
    if (addElement(tree, application, OUTLET, nameFor, PACKAGE)) {
      logger.info(`Pages show at the end of the root component's template, in ${OUTLET}.`);
    } else {
      logger.warn(
        `The root component's template was not found. Import TraverserOutlet, and put ${OUTLET} where pages belong.`,
      );
    }
  };
}

/** Puts the devtools at the end of the root component's template. */
export function addDevtools(application: Application): Rule {
  return (tree, { logger }) => {
    const from = `${PACKAGE}/devtools`;
    if (addElement(tree, application, DEVTOOLS, () => 'TraverserDevtools', from)) {
      logger.info('In development, the button in the bottom right corner opens the devtools.');
    } else {
      logger.warn(
        `The root component's template was not found. Import TraverserDevtools from '${from}', and put ${DEVTOOLS} in it.`,
      );
    }
  };
}

/**
 * @param nameFor gives what to import, for a component that an NgModule declares or a standalone one
 * @returns whether the template was found
 */
function addElement(
  tree: Tree,
  application: Application,
  element: string,
  nameFor: (isDeclared: boolean) => string,
  from: string,
): boolean {
  const root = rootOf(application.read(tree));
  if (!root || !append(tree, root.component, element)) return false;
  // Read again, for the template may be in the same file.
  const { component, module } = rootOf(application.read(tree)) ?? root;
  const [owner, name] = [module ?? component, nameFor(!!module)];
  if (!listed(owner, 'imports').some((item) => textOf(item) === name)) {
    applyEdits(tree, pathOf(owner), [addToProperty(owner, 'imports', name)], { [name]: from });
  }
  mendRootSpec(tree, pathOf(component).replace(/\.ts$/, '.spec.ts'), module && { name, from });
  return true;
}

interface Root {
  readonly component: ts.ObjectLiteralExpression;
  /** The NgModule that declares it, unless it is standalone. */
  readonly module?: ts.ObjectLiteralExpression;
}

function rootOf(sources: Sources): Root | undefined {
  const modules = sources.metadata('NgModule');
  const [bootstrapped] = [
    ...sources.calls('bootstrapApplication').map((call) => call.arguments[0]),
    ...modules.flatMap((module) => listed(module, 'bootstrap')),
  ];
  const root = sources.valueOf(bootstrapped);
  const component = sources
    .metadata('Component')
    .find((each) => ts.findAncestor(each, ts.isClassDeclaration) === root);
  if (!root || !component) return undefined;
  if (propertyOf(component, 'standalone')?.kind !== ts.SyntaxKind.FalseKeyword)
    return { component };

  const declares = (module: ts.ObjectLiteralExpression): boolean =>
    !!sources
      .arrayOf(propertyOf(module, 'declarations'))
      ?.elements.some((item) => sources.valueOf(item) === root);
  const module = modules.find(declares) ?? modules.find((each) => propertyOf(each, 'bootstrap'));
  return module && { component, module };
}

function listed(object: ts.ObjectLiteralExpression, name: string): readonly ts.Expression[] {
  const value = propertyOf(object, name);
  return value && ts.isArrayLiteralExpression(value) ? value.elements : [];
}

function append(tree: Tree, component: ts.ObjectLiteralExpression, element: string): boolean {
  const file = templateFile(tree, component);
  if (file) {
    const start = tree.readText(file).trimEnd().length;
    applyEdits(tree, file, [{ start, text: start ? `\n${element}` : element }]);
    return true;
  }
  const template = propertyOf(component, 'template');
  if (!template || !(ts.isStringLiteral(template) || ts.isTemplateLiteral(template))) return false;
  applyEdits(tree, pathOf(component), [appendInline(template, element)]);
  return true;
}

function appendInline(template: ts.Expression, element: string): Edit {
  const content = template.getText().slice(0, -1).trimEnd();
  const gap = /\n[ \t]*(?=\S)/.exec(content)?.[0] ?? '';
  return { start: template.getStart() + content.length, text: gap + element };
}
