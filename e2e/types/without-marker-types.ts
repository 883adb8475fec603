// An application that declares no `MarkerTypes`. This is compiled, never run.
import { injectClosest, injectContext, withTiles, withViews } from 'ngrx-traverser';
import {
  definitions,
  Folder,
  FolderView,
  PageView,
  traverser,
  typeOf,
  WrongModule,
} from './fixtures';

typeOf(injectContext<Folder>()()).is<Folder>(true);
typeOf<string>(injectContext()().anything);
typeOf<string>(injectClosest('Folder')()?.context.anything);

withViews(definitions);
withViews([
  { for: 'Page', component: FolderView, when: ({ context }) => context.anything },
  { for: 'Page', component: PageView, when: ({ context }: { context: Folder }) => !context.title },
  { for: ['A', 'B'], loadComponent: async () => WrongModule },
  {
    for: '*',
    component: PageView,
    canLeave: (view: PageView, next) => !view.context() || !next.path,
  },
]);
withTiles([{ name: 'side', for: 'Page', component: FolderView }]);
traverser.addView('view', 'Page', FolderView, { when: ({ context }) => context.anything });
traverser.addLazyView('view', 'Page', async () => WrongModule);

// @ts-expect-error a misspelt option would leave the view open to all
withViews([{ for: 'Page', component: PageView, permision: 'read' }]);
// @ts-expect-error a view needs a marker
withViews([{ component: PageView }]);
// @ts-expect-error a view needs a component or a loader
withViews([{ for: 'Page' }]);
// @ts-expect-error but not both
withViews([{ for: 'Page', component: PageView, loadComponent: async () => PageView }]);
// @ts-expect-error a tile needs a name
withTiles([{ for: 'Page', component: PageView }]);
// @ts-expect-error a predicate cannot answer later
withViews([{ for: 'Page', component: PageView, when: async () => true }]);
