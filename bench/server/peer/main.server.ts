import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import { ApplicationRef, Component, inject } from '@angular/core';
import {
  bootstrapApplication,
  BootstrapContext,
  provideClientHydration,
} from '@angular/platform-browser';
import { RouterOutlet } from '@angular/router';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { provideStore } from '@ngrx/store';
import { firstValueFrom } from 'rxjs';
import { FETCH_CONTEXT } from '../../peer/queries';
import { providePeer } from '../../peer/routing';
import { SectionView } from '../../peer/section-view';

@Component({ selector: 'bench-root', imports: [RouterOutlet], template: '<router-outlet />' })
class Root {}

const baseUrl = process.env['BACKEND_URL'];
const providers = [
  provideHttpClient(withFetch()),
  provideStore(),
  providePeer({ Section: SectionView }),
  {
    provide: FETCH_CONTEXT,
    useFactory:
      (http = inject(HttpClient)) =>
      (path: string) =>
        firstValueFrom(http.get(`${baseUrl}${path}`)),
  },
  // Its HTTP transfer cache puts the contexts into the page, as `withHydration()` does.
  provideClientHydration(),
  provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Server }])),
];

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(Root, { providers }, context);
