import { ChangeDetectionStrategy, Component, Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideStore, Store } from '@ngrx/store';
import {
  provideTraverser,
  Traverser,
  TraverserActions,
  TraverserLink,
  TraverserOutlet,
  TraverserSelectors,
  TraverseTo,
  withCache,
  withMarker,
  withPrefetch,
  withResolver,
  withViews,
} from 'ngrx-traverser';
import { withBlocks } from 'ngrx-traverser/content';
import { backend, settings } from '../shared/backend';
import { TextView } from '../shared/blocks';
import { links } from '../shared/contender';
import { Context } from '../shared/context';
import { offer } from '../shared/scenarios';
import { FolderView, PageView } from '../shared/views';
import { READERS } from './readers';
import { SectionView } from './section-view';

const { CleanTraverserResources, ResolveMany, UpdateTraverserResource } = TraverserActions;

@Component({
  selector: 'bench-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink, TraverserOutlet],
  template: `
    <traverser-outlet />
    @for (path of links(); track path) {
      <a [traverseTo]="path">{{ path }}</a>
    }
  `,
})
class Root {
  protected readonly links = links;
}

const pageView: Type<unknown> = settings.reader ? READERS[settings.reader] : PageView;

void bootstrapApplication(Root, {
  providers: [
    provideStore(),
    provideTraverser(
      withResolver((path) => backend.get(path)),
      withMarker((context: Context) => context.type),
      withViews([
        { for: 'Folder', component: FolderView },
        { for: 'Page', component: pageView },
        { for: 'Section', component: SectionView },
      ]),
      withCache({ maxAge: Infinity, maxEntries: settings.maxEntries }),
      ...(settings.reader === 'blocks' ? [withBlocks([{ for: 'text', component: TextView }])] : []),
      ...(settings.prefetch ? [withPrefetch()] : []),
    ),
  ],
}).then((application) => {
  const store = application.injector.get(Store);
  const traverser = application.injector.get(Traverser);
  const state = store.selectSignal((root) => root);
  return offer(application, {
    navigate: (path) => traverser.traverse(path),
    update: (path, title) =>
      store.dispatch(new UpdateTraverserResource({ path, changes: { title } })),
    changeBlocks: (path, change) => {
      const blocks = change(TraverserSelectors.getContext(state()).blocks ?? []);
      store.dispatch(new UpdateTraverserResource({ path, changes: { blocks } }));
    },
    seed: (contexts) =>
      store.dispatch(new ResolveMany(contexts.map((object) => ({ path: object.title, object })))),
    watch: (path) => TraverseTo(store, path).subscribe(),
    clean: (path, below) =>
      store.dispatch(new CleanTraverserResources([below ? `${path}/*` : path])),
    has: (path) => TraverserSelectors.getStatus(path)(state()) === 'resolved',
  });
});
