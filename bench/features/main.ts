import { ChangeDetectionStrategy, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideStore } from '@ngrx/store';
import {
  provideTraverser,
  TraverserOutlet,
  withCache,
  withCopies,
  withKeepAlive,
  withMarker,
  withResolver,
  withViews,
  withWriter,
} from 'ngrx-traverser';
import { backend, settings } from '../shared/backend';
import { Context } from '../shared/context';
import { CopyScenarios, EchoWriter, ListingView } from './copies';
import { FormView, KeepAliveScenarios, MAX_HIDDEN } from './keep-alive';

@Component({
  selector: 'bench-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserOutlet],
  template: '<traverser-outlet />',
})
class Root {}

const { feature, maxEntries } = settings;

void bootstrapApplication(Root, {
  providers: [
    provideStore(),
    provideTraverser(
      withResolver((path) => backend.get(path)),
      withWriter(EchoWriter),
      withMarker((context: Context) => context.type),
      withViews([
        { for: 'Listing', component: ListingView },
        { for: '*', component: FormView, keepAlive: feature === 'keep-alive' },
      ]),
      withCache({ maxAge: Infinity, maxEntries }),
      ...(feature === 'copies' ? [withCopies({ addressOf: (value) => value['@id'] })] : []),
      ...(feature === 'keep-alive' ? [withKeepAlive({ max: MAX_HIDDEN })] : []),
    ),
  ],
}).then(async (application) => {
  await application.whenStable();
  const Scenarios = feature === 'keep-alive' ? KeepAliveScenarios : CopyScenarios;
  Object.assign(globalThis, { scenarios: new Scenarios(application) });
});
