// This is compiled, never run. The compiler fails on a `@ts-expect-error` that has no error.
import { injectClosest, injectContext, withTiles, withViews } from 'ngrx-traverser';
import {
  anyComponent,
  DecoratedPageView,
  definitions,
  FeaturedPageView,
  Folder,
  FolderView,
  InjectingView,
  ObservingView,
  Page,
  PageForm,
  PageLength,
  PageView,
  ProtectedView,
  RightModule,
  TitleView,
  traverser,
  typeOf,
  WrongModule,
} from './fixtures';

declare module 'ngrx-traverser' {
  interface MarkerTypes {
    Folder: Folder;
    Page: Page;
  }
}

// Signals
typeOf(injectContext('Folder')()).is<Folder>(true);
typeOf(injectContext<Page>()()).is<Page>(true);
typeOf(injectClosest('Folder')()?.context).is<Folder | undefined>(true);
// @ts-expect-error the marker is not declared
injectContext('Foldr');

// Components that fit
withViews([]);
withViews(definitions);
withViews([
  ...definitions,
  { for: 'Folder', component: FolderView },
  { for: 'Page', component: PageView },
  ...definitions,
]);
withViews(definitions.length ? [{ for: 'Page', component: PageView }] : []);
withViews(['a', 'b'].map((name) => ({ name, for: 'Page', component: PageView })));
withViews([
  { for: 'Folder', component: FolderView },
  { for: 'Page', component: PageView },
  { for: 'Page', component: PageForm },
  { for: 'Page', component: PageLength },
  { for: 'Page', component: DecoratedPageView },
  { for: ['Folder', 'Page'], component: TitleView },
  { for: '*', component: PageView },
  { for: 'Undeclared', component: PageView },
  { for: 'Folder', component: InjectingView },
  { for: 'Folder', component: ProtectedView },
  { for: 'Folder', component: ObservingView },
  { for: 'Folder', component: anyComponent },
  { for: 'Folder', loadComponent: () => import('./fixtures').then((m) => m.FolderView) },
  { for: 'Folder', loadComponent: async () => ({ default: FolderView }) },
  { for: '*', loadComponent: async () => RightModule },
]);
withTiles([{ name: 'side', for: 'Page', component: PageView }]);
traverser.addView('view', 'Folder', FolderView);
traverser.addView('view', '*', FolderView);
traverser.addTile('side', 'Page', TitleView);
traverser.addLazyView('view', 'Page', () => import('./fixtures').then((m) => m.PageView));
traverser.addLazyTile('side', 'Page', async () => RightModule);

// Components that do not
// @ts-expect-error a page is no folder
withViews([{ for: 'Page', component: FolderView }]);
// @ts-expect-error not every page has a picture
withViews([{ for: 'Page', component: FeaturedPageView }]);
// @ts-expect-error an optional input
withViews([{ for: 'Folder', component: PageView }]);
// @ts-expect-error a model input
withViews([{ for: 'Folder', component: PageForm }]);
// @ts-expect-error an input with a transform
withViews([{ for: 'Folder', component: PageLength }]);
// @ts-expect-error a decorated input
withViews([{ for: 'Folder', component: DecoratedPageView }]);
// @ts-expect-error it must fit every marker of a list
withViews([{ for: ['Folder', 'Page', 'Other'], component: FolderView }]);
// @ts-expect-error a lazy component
withViews([{ for: 'Page', loadComponent: async () => (await import('./fixtures')).FolderView }]);
// @ts-expect-error a default export
withViews([{ for: 'Page', loadComponent: async () => ({ default: FolderView }) }]);
// @ts-expect-error a component that a lazy NgModule lists
withViews([{ for: '*', loadComponent: async () => WrongModule }]);
// @ts-expect-error after a spread
withViews([...definitions, { for: 'Page', component: FolderView }]);
// @ts-expect-error under a condition
withViews(definitions.length ? [] : [{ for: 'Page', component: FolderView }]);
// @ts-expect-error before a spread
withViews([{ for: 'Page', component: FolderView }, ...definitions]);
// @ts-expect-error a tile is checked too
withTiles([{ name: 'side', for: 'Page', component: FolderView }]);
// @ts-expect-error a lazy tile
withTiles([{ name: 'side', for: 'Page', loadComponent: async () => FolderView }]);
// @ts-expect-error addView is checked too
traverser.addView('view', 'Page', FolderView);
// @ts-expect-error addTile is checked too
traverser.addTile('side', 'Page', FolderView);
// @ts-expect-error addLazyView
traverser.addLazyView('view', 'Page', () => import('./fixtures').then((m) => m.FolderView));
// @ts-expect-error addLazyTile
traverser.addLazyTile('side', '*', async () => WrongModule);

// Predicates
withViews([
  { for: 'Folder', component: FolderView, when: ({ context }) => typeOf(context).is<Folder>(true) },
  {
    for: ['Folder', 'Page'],
    loadComponent: async () => TitleView,
    when: ({ context }) => typeOf(context).is<Folder | Page>(true),
  },
]);
// @ts-expect-error a predicate does not switch the check off
withViews([{ for: 'Page', component: FolderView, when: ({ context }) => !!context.text }]);
// @ts-expect-error a page has no items
withViews([{ for: 'Page', component: PageView, when: ({ context }) => !!context.items }]);
traverser.addView('view', 'Page', PageView, {
  when: ({ context }) => typeOf(context).is<Page>(true),
});
