import { Target } from 'ngrx-traverser';
import { Head } from 'ngrx-traverser/content';
import { textAt } from '../shared/json';

const DUBLIN_CORE = 'guillotina.behaviors.dublincore.IDublinCore';

export function guillotinaHead({ context }: Target): Head | undefined {
  // A service such as `@search` has no type.
  if (!textAt(context, '@type')) return undefined;
  return {
    description: textAt(context, DUBLIN_CORE, 'description') || undefined,
    canonical: textAt(context, '@id'),
    openGraph: { title: textAt(context, 'title'), type: 'website' },
  };
}
