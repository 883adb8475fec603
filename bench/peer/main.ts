import { ChangeDetectionStrategy, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Router, RouterLink, RouterOutlet } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { QueryObserver } from '@tanstack/query-core';
import { backend, settings } from '../shared/backend';
import { links } from '../shared/contender';
import { Context } from '../shared/context';
import { offer } from '../shared/scenarios';
import { FolderView, PageView } from '../shared/views';
import { FETCH_CONTEXT, QUERY_CLIENT, queryKeyOf } from './queries';
import { READERS } from './readers';
import { providePeer } from './routing';
import { SectionView } from './section-view';

@Component({
  selector: 'bench-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [RouterLink, RouterOutlet],
  template: `
    <router-outlet />
    @for (path of links(); track path) {
      <a [routerLink]="path">{{ path }}</a>
    }
  `,
})
class Root {
  protected readonly links = links;
}

const reader = settings.reader && READERS[settings.reader];

void bootstrapApplication(Root, {
  providers: [
    provideStore(),
    providePeer(
      { Folder: FolderView, Page: reader?.view ?? PageView, Section: SectionView },
      reader?.host,
    ),
    { provide: FETCH_CONTEXT, useValue: (path: string) => backend.get(path) },
  ],
}).then((application) => {
  const router = application.injector.get(Router);
  const client = application.injector.get(QUERY_CLIENT);
  return offer(application, {
    navigate: (path) => router.navigateByUrl(path),
    update: (path, title) =>
      client.setQueryData<Context>(queryKeyOf(path), (old) => old && { ...old, title }),
    changeBlocks: (path, change) =>
      client.setQueryData<Context>(
        queryKeyOf(path),
        (old) => old && { ...old, blocks: change(old.blocks ?? []) },
      ),
    seed: (contexts) =>
      contexts.forEach((context) => client.setQueryData(queryKeyOf(context.title), context)),
    watch: (path) =>
      new QueryObserver(client, { queryKey: queryKeyOf(path) }).subscribe(() => undefined),
    clean: (path, below) => client.removeQueries({ queryKey: queryKeyOf(path), exact: !below }),
    has: (path) => client.getQueryData(queryKeyOf(path)) !== undefined,
  });
});
