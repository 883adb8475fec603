import { withHttpBackend } from 'ngrx-traverser';
import { BackendOptions, withHal, withPlone } from 'ngrx-traverser/backends';
import { API, Reply, startBackend } from '../specs/backend-app';

describe('Basic authentication', () => {
  async function sent(options: Partial<BackendOptions>) {
    const app = await startBackend({}, withPlone({ at: '/cms', baseUrl: API, ...options }));
    const error = await app.errorOf('/cms/a');
    app.errors.length = 0;
    return app.api.requests.length
      ? app.api.requests[0].headers.get('Authorization')
      : error?.message;
  }
  const aladdin = { username: 'Aladdin', password: 'open sesame' };

  // The first two are the examples of RFC 7617.
  for (const [what, options, expected] of [
    ['a name and a password', { basic: aladdin }, 'Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=='],
    ['UTF-8', { basic: () => ({ username: 'test', password: '123£' }) }, 'Basic dGVzdDoxMjPCow=='],
    ['a token in its place', { basic: aladdin, token: 't' }, 'Bearer t'],
    ['nothing for nobody', { basic: () => null }, null],
  ] as const) {
    it(`sends ${what}`, async () => expect(await sent(options)).toBe(expected));
  }

  it('refuses a name with a colon', async () => {
    expect(await sent({ basic: { username: 'a:b', password: 'c' } })).toContain('TRV670');
  });
});

describe("a problem's detail", () => {
  for (const backend of [withHttpBackend, withHal, withPlone]) {
    for (const [detail, message] of [
      ['Your balance is 30.', /^Your balance is 30\.$/],
      [[{ field: 'x' }], /^Http failure/],
    ] as const) {
      it(`is ${typeof detail === 'string' ? 'the' : 'no'} message of ${backend.name} as ${typeof detail}`, async () => {
        const headers = { 'Content-Type': 'application/problem+json' };
        const reply = new Reply({ title: 'No credit', detail }, { status: 403, headers });
        const app = await startBackend({ '/a': reply }, backend({ at: '/b', baseUrl: API }));
        expect((await app.errorOf('/b/a'))?.message).toMatch(message);
      });
    }
  }
});
