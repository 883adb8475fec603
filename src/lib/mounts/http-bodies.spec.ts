import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import { TraverserSelectors, withHttpBackend } from 'ngrx-traverser';
import { startApp } from '../../specs/harness';

// The browser itself fetches and decodes these, from blob URLs.
for (const [name, features] of [
  ['XHR', []],
  ['fetch', [withFetch()]],
] as const) {
  describe(`a body that comes by ${name}`, () => {
    async function load(body: BlobPart, type: string) {
      const url = URL.createObjectURL(new Blob([body], { type }));
      const app = await startApp({
        features: [withHttpBackend({ baseUrl: '/api' })],
        providers: [
          provideHttpClient(
            ...features,
            withInterceptors([(request, next) => next(request.clone({ url }))]),
          ),
        ],
      });
      const outcome = await app.go('/x');
      URL.revokeObjectURL(url);
      return { ...outcome, context: app.select(TraverserSelectors.getContext), errors: app.errors };
    }

    it('is JSON in spite of a byte-order mark or a +json type', async () => {
      const { context } = await load('\ufeff{"type":"Page","title":"é"}', 'application/hal+json');
      expect(context).toEqual({ type: 'Page', title: 'é' });
    });

    it('is a bad-response that says so where it is an HTML page', async () => {
      const { error, errors } = await load('<!doctype html><title>App</title>', 'text/html');
      expect([error?.kind, errors]).toEqual(['bad-response', []]);
      expect(error?.message).toContain('an HTML page where JSON was expected');
    });

    const bytesOf = (text: string) => Uint8Array.from(text, (each) => each.charCodeAt(0));
    for (const [what, body, words] of [
      ['empty', '', 'an empty body'],
      ['Latin-1', bytesOf('{"title":"café"}'), 'not UTF-8'],
      ['UTF-16', bytesOf('{\0}\0'), 'not JSON in UTF-8'],
    ] as const) {
      it(`is a bad-response that says so where it is ${what}`, async () => {
        const { error, errors } = await load(body, 'application/json');
        expect([error?.kind, errors]).toEqual(['bad-response', []]);
        expect(error?.message).toContain(words);
      });
    }

    for (const value of [null, { title: 'Its own \ufffd' }]) {
      it(`may be ${JSON.stringify(value)}`, async () => {
        const { context } = await load(JSON.stringify(value), 'application/json');
        expect(context).toEqual(value);
      });
    }

    it(`brings ${features.length ? 'no warning' : 'one warning that names withFetch()'}`, async () => {
      const warn = spyOn(console, 'warn');
      await load('{}', 'application/json');
      const warnings = warn.calls.allArgs().filter(([text]) => /withFetch\(\)/.test(text));
      expect(warnings.length).toBe(features.length ? 0 : 1);
    });

    it('is a bad-response where it is cut short', async () => {
      const { error } = await load('{"title":', 'application/json');
      expect([error?.kind, error?.message]).toEqual([
        'bad-response',
        jasmine.stringContaining('not JSON'),
      ]);
    });
  });
}
