import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  EnvironmentProviders,
  inject,
  InjectionToken,
  Provider,
  Type,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, provideRouter, ResolveFn } from '@angular/router';
import { provideRouterStore, routerReducer } from '@ngrx/router-store';
import { provideState } from '@ngrx/store';
import { map, Observable } from 'rxjs';
import { injectQuery, QUERY_CLIENT } from './queries';

type Views = Readonly<Record<string, Type<unknown>>>;

export const VIEWS = new InjectionToken<Views>('VIEWS');

export function injectPath(): Observable<string> {
  return inject(ActivatedRoute).url.pipe(map((segments) => `/${segments.join('/')}`));
}

/** Picks the view by the context's type. */
@Component({
  selector: 'bench-by-type',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NgComponentOutlet],
  template: `
    @if (context(); as context) {
      <ng-container *ngComponentOutlet="views[context.type]; inputs: { context }" />
    }
  `,
})
class ByType {
  protected readonly views = inject(VIEWS);
  protected readonly context = injectQuery(toSignal(injectPath(), { requireSync: true }));
}

const loadContext: ResolveFn<unknown> = ({ url }) =>
  inject(QUERY_CLIENT)
    .ensureQueryData({ queryKey: url.map(({ path }) => path) })
    // The view reads the query, so the context need not pass through the router's state.
    .then(() => true);

/** A catch-all route whose resolver reads the query cache, with the router's state in the store. */
export function providePeer(
  views: Views,
  host: Type<unknown> = ByType,
): (Provider | EnvironmentProviders)[] {
  return [
    { provide: VIEWS, useValue: views },
    provideRouter([{ path: '**', component: host, resolve: { isLoaded: loadContext } }]),
    provideState('router', routerReducer),
    provideRouterStore(),
  ];
}
