import { provideHttpClient, withFetch } from '@angular/common/http';
import { ApplicationRef, Component } from '@angular/core';
import { bootstrapApplication, BootstrapContext } from '@angular/platform-browser';
import { provideStore } from '@ngrx/store';
import {
  provideTraverser,
  TraverserOutlet,
  withHttpBackend,
  withHydration,
  withMarker,
  withViews,
} from 'ngrx-traverser';
import { provideTraverserServer } from 'ngrx-traverser/server';
import { Context } from '../../shared/context';
import { SectionView } from '../../traverser/section-view';

@Component({ selector: 'bench-root', imports: [TraverserOutlet], template: '<traverser-outlet />' })
class Root {}

// The build starts the application too, with no backend.
const baseUrl = process.env['BACKEND_URL'] ?? 'http://127.0.0.1';
const providers = [
  provideHttpClient(withFetch()),
  provideStore(),
  provideTraverser(
    withHttpBackend({ baseUrl }),
    withMarker((context: Context) => context.type),
    withViews([{ for: 'Section', component: SectionView }]),
    withHydration(),
  ),
  provideTraverserServer({ backends: [{ baseUrl }] }),
];

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(Root, { providers }, context);
