import { ChangeDetectionStrategy, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideStore, Store } from '@ngrx/store';
import { IDBPDatabase, openDB } from 'idb';
import {
  provideTraverser,
  TraverserActions,
  TraverserOutlet,
  withCache,
  withMarker,
  withResolver,
  withViews,
} from 'ngrx-traverser';
import { withPersistence } from 'ngrx-traverser/offline';
import { backend, settings } from '../../shared/backend';
import { Context } from '../../shared/context';
import { FolderView, PageView } from '../../shared/views';
import { offer } from '../scenarios';

const { ResolveMany, UpdateTraverserResource } = TraverserActions;

@Component({
  selector: 'bench-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserOutlet],
  template: '<traverser-outlet />',
})
class Root {}

let connection: Promise<IDBPDatabase> | undefined;
/** The library's database, for the checks. */
const database = (): Promise<IDBPDatabase> => (connection ??= openDB('ngrx-traverser:/'));

void bootstrapApplication(Root, {
  providers: [
    provideStore(),
    provideTraverser(
      withResolver((path) => backend.get(path)),
      withMarker((context: Context) => context.type),
      withViews([
        { for: 'Folder', component: FolderView },
        { for: 'Page', component: PageView },
      ]),
      withCache({ maxAge: Infinity, maxEntries: settings.maxEntries }),
      withPersistence(),
    ),
  ],
}).then((application) => {
  const store = application.injector.get(Store);
  return offer(application, {
    seed: (contexts) =>
      store.dispatch(new ResolveMany(contexts.map((object) => ({ path: object.title, object })))),
    update: (path, title) =>
      store.dispatch(new UpdateTraverserResource({ path, changes: { title } })),
    countStored: async () => (await database()).count('contexts'),
    readStored: async (path) => {
      const record = await (await database()).get('contexts', [path, '']);
      return record && JSON.parse(record.json).context;
    },
  });
});
