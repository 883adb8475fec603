import { callRule, chain, Rule } from '@angular-devkit/schematics';
import { Application } from '../shared/application';
import { addFeature, Feature } from '../shared/set-up';
import { Sources } from '../shared/sources';
import { PACKAGE } from '../shared/syntax';
import { hasResolverThatReadsView } from './resolvers';

const RECREATED_VIEWS: Feature = {
  code: 'withRecreatedViews()',
  imports: { withRecreatedViews: PACKAGE },
};

const PER_VIEW: Feature = {
  code: 'withResolver(Resolver, { perView: true })',
  imports: { Resolver: PACKAGE, withResolver: PACKAGE },
};

/** The features that this code lacks to behave as it did with the older packages. */
export function missingFeatures(sources: Sources): Feature[] {
  return [
    ...(sources.has('withRecreatedViews') ? [] : [RECREATED_VIEWS]),
    ...(!sources.has('withResolver') && hasResolverThatReadsView(sources) ? [PER_VIEW] : []),
  ];
}

/** An application that starts in a way that the devkit cannot edit gets a warning instead. */
export function addMissingFeatures(application: Application): Rule {
  return async (tree, context) => {
    const features = missingFeatures(application.read(tree));
    const rule = chain(features.map((feature) => addFeature(application, feature)));
    try {
      const attempt = tree.branch();
      await callRule(rule, attempt, context).forEach(() => undefined);
      return rule;
    } catch (error) {
      const call = `provideTraverser(${features.map(({ code }) => code).join(', ')})`;
      context.logger.warn(
        `Add ${call} to the root providers of ${application.name} yourself. ${String(error)}`,
      );
      return undefined;
    }
  };
}
