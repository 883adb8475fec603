import { ChangeDetectionStrategy, Component, inject, provideAppInitializer } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { RouterOutlet } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { FETCH_CONTEXT, QUERY_CLIENT } from '../../peer/queries';
import { providePeer } from '../../peer/routing';
import { backend, settings } from '../../shared/backend';
import { FolderView, PageView } from '../../shared/views';
import { offer, StoringContender } from '../scenarios';
import { persistEachQuery, persistWholeClient } from './persisters';

@Component({
  selector: 'bench-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [RouterOutlet],
  template: '<router-outlet />',
})
class Root {}

const persist = settings.persistsEachQuery ? persistEachQuery : persistWholeClient;
let contender: StoringContender;

void bootstrapApplication(Root, {
  providers: [
    provideStore(),
    providePeer({ Folder: FolderView, Page: PageView }),
    { provide: FETCH_CONTEXT, useValue: (path: string) => backend.get(path) },
    // The first navigation waits for the restore, as queries do under TanStack's own providers.
    provideAppInitializer(async () => {
      contender = await persist(inject(QUERY_CLIENT));
    }),
  ],
}).then((application) => offer(application, contender));
