import {
  HTTP_INTERCEPTORS,
  HttpBackend,
  HttpClient,
  HttpHandler,
  HttpInterceptorFn,
  HttpRequest,
  HttpResponse,
  provideHttpClient,
  withFetch,
  withInterceptors,
  withInterceptorsFromDi,
  FetchBackend,
} from '@angular/common/http';
import { createNgModule, EnvironmentInjector, importProvidersFrom } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TraversalModule } from 'ngrx-traverser';
import { firstValueFrom, of } from 'rxjs';

const marking = (name: string, request: HttpRequest<unknown>) =>
  request.clone({ headers: request.headers.append('Seen-By', name) });

class Login {
  intercept(request: HttpRequest<unknown>, next: HttpHandler) {
    return next.handle(marking('class', request));
  }
}

const logging: HttpInterceptorFn = (request, next) => next(marking('function', request));
const module = () => importProvidersFrom(TraversalModule);

/** Gives the headers that reach the backend. */
async function post(providers: unknown[], isLazy = false) {
  const handle = ({ headers }: HttpRequest<unknown>) => of(new HttpResponse({ body: headers }));
  TestBed.configureTestingModule({
    providers: [
      providers,
      { provide: HTTP_INTERCEPTORS, useClass: Login, multi: true },
      { provide: HttpBackend, useValue: { handle } },
    ],
  });
  const root = TestBed.inject(EnvironmentInjector);
  const injector = isLazy ? createNgModule(TraversalModule, root).injector : root;
  return firstValueFrom(injector.get(HttpClient).post<HttpRequest<unknown>['headers']>('/a', {}));
}

describe('TraversalModule', () => {
  it('runs the interceptor classes of an application with no HTTP set-up', async () => {
    expect((await post([module()])).getAll('Seen-By')).toEqual(['class']);
  });

  it("keeps Angular's XSRF protection", async () => {
    document.cookie = 'XSRF-TOKEN=abc';
    const headers = await post([module()]);
    document.cookie = 'XSRF-TOKEN=; max-age=0';
    expect(headers.get('X-XSRF-TOKEN')).toBe('abc');
  });

  it('runs them once where a lazy module imports it too', async () => {
    expect((await post([module()], true)).getAll('Seen-By')).toEqual(['class']);
  });

  const own = () => provideHttpClient(withInterceptors([logging]), withInterceptorsFromDi());
  for (const [where, providers, isLazy] of [
    ['before', () => [module(), own()], false],
    ['after', () => [own(), module()], false],
    ['in a lazy module, below', () => [own()], true],
  ] as const) {
    it(`${where} the application's set-up leaves its interceptors and their order alone`, async () => {
      expect((await post(providers(), isLazy)).getAll('Seen-By')).toEqual(['function', 'class']);
    });
  }

  it('adds no classes to a set-up that has left them out', async () => {
    const headers = await post([provideHttpClient(withInterceptors([logging])), module()]);
    expect(headers.getAll('Seen-By')).toEqual(['function']);
  });

  it("keeps the application's backend", () => {
    TestBed.configureTestingModule({ providers: [provideHttpClient(withFetch()), module()] });
    expect(TestBed.inject(HttpBackend)).toBeInstanceOf(FetchBackend);
  });
});
