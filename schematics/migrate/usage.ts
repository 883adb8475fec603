import { Sources } from '../shared/sources';

/** Whether the code uses a part of the library that fails without an NgRx store. */
export function needsStore(sources: Sources): boolean {
  return sources.has(
    'Traverser',
    'TraversalModule',
    'StateTraverserModule',
    'TraverserOutlet',
    'TraverserTile',
    'TraverserLink',
    'TraverserButton',
  );
}
