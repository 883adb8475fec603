import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { TraverserFeature } from 'ngrx-traverser';
import {
  ContentSession,
  ContentSessionOptions,
  withContentSession,
  withGuillotina,
  withPlone,
} from 'ngrx-traverser/backends';
import { becomesStable, NOON, onServer, pass, useFakeClock } from '../../../src/specs/background';
import { AppOptions } from '../../../src/specs/harness';
import { API, startWith } from '../specs/backend-app';

const HOUR = 3_600_000;
const KEY = `ngrx-traverser:token:${API}`;

const jwt = (claims: object) => `e30.${btoa(JSON.stringify(claims)).replaceAll('=', '')}.c2ln`;
const tokenOf = (sub: string | null, life = HOUR) => jwt({ sub, exp: (Date.now() + life) / 1000 });
const status = (status: number) => ({ status, statusText: 'Status' });

async function start(
  options?: ContentSessionOptions,
  backends: TraverserFeature[] = [withPlone({ baseUrl: API })],
  providers: AppOptions['providers'] = [],
) {
  const app = await startWith(
    [...backends, withContentSession(options)],
    [provideHttpClient(), provideHttpClientTesting(), ...providers],
  );
  const http = TestBed.inject(HttpTestingController);
  const session = TestBed.inject(ContentSession);
  const open = (method: string, end = '') =>
    http
      .match((request) => request.method === method && request.url.endsWith(end))
      .filter(({ cancelled }) => !cancelled);

  /** Answers the open loads, and gives the token of each. */
  const loads = async () => {
    await app.settle();
    const tokens = open('GET').map((load) => {
      const token = load.request.headers.get('Authorization')?.replace('Bearer ', '') ?? null;
      load.flush({ title: token ? 'Private' : 'Public' });
      return token;
    });
    await app.settle();
    return tokens;
  };
  const posted = (service: string) => http.expectOne((request) => request.url.endsWith(service));
  const logIn = async (token = tokenOf('ann')) => {
    const outcome = session.logIn('ann', 'pässword');
    posted('/@login').flush({ token });
    await outcome;
    await loads();
    return token;
  };
  return { ...app, first: await loads(), session, open, loads, posted, logIn };
}

describe('withContentSession', () => {
  useFakeClock();
  beforeEach(() => spyOn(Math, 'random').and.returnValue(0.5));
  afterEach(() => localStorage.removeItem(KEY));

  for (const [name, backend, claims] of [
    ['Plone', withPlone, { sub: 'ann' }],
    ['Guillotina', withGuillotina, { id: 'ann' }],
  ] as const) {
    it(`logs in to ${name}, and loads the page again with the token`, async () => {
      const app = await start({}, [backend({ baseUrl: API })]);
      const outcome = app.session.logIn('ann@example.org', 'pässword');
      const request = app.posted(`${API}/@login`);
      expect(request.request.body).toEqual({ login: 'ann@example.org', password: 'pässword' });
      request.flush({ token: jwt(claims) });
      expect([app.session.user(), app.context()]).toEqual(['ann', {}]);
      expect([await outcome, await app.loads()]).toEqual([{ status: 'done' }, [jwt(claims)]]);
      expect(app.text()).toBe('Page Private');
    });
  }

  it('keeps password and token out of actions, state and storage', async () => {
    const stored = spyOn(Storage.prototype, 'setItem');
    const app = await start();
    const token = await app.logIn();
    void app.session.logOut();
    app.posted('/@logout').flush(null);
    const seen = JSON.stringify([app.actions, app.select((all) => all), stored.calls.allArgs()]);
    expect([seen.includes('pässword'), seen.includes(token)]).toEqual([false, false]);
  });

  for (const [body, code, kind, message] of [
    [{ error: { message: 'Wrong password.' } }, 401, 'unauthorized', 'Wrong password.'],
    [{ text: 'login failed' }, 401, 'unauthorized', 'login failed'],
    [{ token: 'opaque' }, 200, 'bad-response', `${API}/@login sent no JSON Web Token`],
    [{ title: 'Log in' }, 200, 'bad-response', `${API}/@login sent no JSON Web Token`],
  ] as const) {
    it(`fails on ${JSON.stringify(body)}, and the user stays`, async () => {
      const app = await start();
      await app.logIn();
      const outcome = app.session.logIn('bob', 'wrong');
      app.posted('/@login').flush(body, status(code));
      const { error } = await outcome;
      expect([error?.kind, app.session.user(), await app.loads()]).toEqual([kind, 'ann', []]);
      expect(error?.message).toContain(message);
    });
  }

  it('refuses a password that is no string, and sends nothing', async () => {
    const app = await start();
    const { error } = await app.session.logIn('ann', null as never);
    expect([error?.message.slice(0, 6), app.open('POST')]).toEqual(['TRV681', []]);
  });

  describe('renewing', () => {
    it('renews halfway to the expiry, and erases nothing', async () => {
      const app = await start();
      const old = await app.logIn();
      await pass(app, HOUR / 2 - 1000);
      expect(app.open('POST')).toEqual([]);
      await pass(app, 1000);
      const request = app.posted('/@login-renew');
      expect(request.request.headers.get('Authorization')).toBe(`Bearer ${old}`);
      request.flush({ token: tokenOf('ann') });
      expect([app.session.token(), await app.loads()]).toEqual([tokenOf('ann'), []]);
      await pass(app, HOUR / 2);
      expect(app.open('POST', '/@login-renew').length).toBe(1);
    });

    it('lets the application become stable', async () => {
      await (await start()).logIn();
      expect(await becomesStable()).toBeTrue();
    });

    it('tries again after a failure, and logs out at the expiry', async () => {
      const app = await start();
      await app.logIn();
      for (const wait of [HOUR / 2, HOUR / 4]) {
        await pass(app, wait);
        app.posted('/@login-renew').error(new ProgressEvent('error'));
        await app.settle();
        expect(app.session.user()).toBe('ann');
      }
      await pass(app, HOUR / 4 + 1000);
      expect([app.session.user(), await app.loads()]).toEqual([null, [null]]);
    });

    it('sends no expired token after the computer has slept', async () => {
      const app = await start();
      await app.logIn();
      jasmine.clock().mockDate(new Date(NOON + 2 * HOUR));
      void app.traverser.traverse('/a');
      expect([app.session.user(), await app.loads()]).toEqual([null, [null, null]]);
    });

    for (const [name, body, code] of [
      ['a 401', {}, 401],
      ["Plone's token for nobody", { token: tokenOf(null) }, 200],
      ["Guillotina's token for nobody", { token: jwt({ id: 'Anonymous User' }) }, 200],
    ] as const) {
      it(`logs out on ${name}`, async () => {
        const app = await start();
        await app.logIn();
        const outcome = app.session.renew();
        app.posted('/@login-renew').flush(body, status(code));
        expect([(await outcome).error?.kind, app.session.user()]).toEqual(['unauthorized', null]);
      });
    }

    for (const skew of [-5 * HOUR, 5 * HOUR]) {
      const now = NOON + skew;
      for (const [source, claims, headers] of [
        ['iat', { iat: now / 1000 }, {}],
        ['Date', {}, { Date: new Date(now).toUTCString() }],
        ...(skew < 0 ? [['nothing', {}, {}] as const] : []),
      ] as const) {
        it(`is on time where the backend's clock is ${skew / HOUR} h off, told by ${source}`, async () => {
          const app = await start();
          void app.session.logIn('ann', '');
          const token = jwt({ sub: 'ann', exp: (now + HOUR) / 1000, ...claims });
          app.posted('/@login').flush({ token }, { headers });
          await app.loads();
          await pass(app, HOUR / 2);
          expect([app.session.user(), app.open('POST').length]).toEqual(['ann', 1]);
        });
      }
    }
  });

  describe('logging out', () => {
    for (const [code, outcome] of [
      [204, 'done'],
      [406, 'done'],
      [501, 'done'],
      [502, 'failed'],
    ] as const) {
      it(`erases at once, and is ${outcome} after a ${code}`, async () => {
        const app = await start();
        const token = await app.logIn();
        const told = app.session.logOut();
        expect([app.session.user(), app.context(), await app.loads()]).toEqual([null, {}, [null]]);
        const request = app.posted('/@logout');
        expect(request.request.headers.get('Authorization')).toBe(`Bearer ${token}`);
        request.flush(null, status(code));
        expect([(await told).status, await app.loads()]).toEqual([outcome, []]);
      });
    }

    for (const options of [{ baseUrl: '/api' }, { baseUrl: API, withCredentials: true }]) {
      it(`erases again once the cookie is gone, for ${JSON.stringify(options)}`, async () => {
        const app = await start({}, [withPlone(options)]);
        await app.logIn();
        void app.session.logOut();
        await app.loads();
        app.posted('/@logout').flush(null);
        expect(await app.loads()).toEqual([null]);
      });
    }
  });

  describe('in a race', () => {
    it('takes the later of two logins', async () => {
      const app = await start();
      const outcomes = [app.session.logIn('ann', ''), app.session.logIn('bob', '')];
      const [request, ...others] = app.open('POST');
      request.flush({ token: tokenOf('bob') });
      expect([request.request.body.login, others]).toEqual(['bob', []]);
      expect(await Promise.all(outcomes)).toEqual([{ status: 'cancelled' }, { status: 'done' }]);
    });

    it('cancels a login by a logout', async () => {
      const app = await start();
      const outcomes = [app.session.logIn('ann', ''), app.session.logOut()];
      expect(await Promise.all(outcomes)).toEqual([{ status: 'cancelled' }, { status: 'done' }]);
      expect(app.open('POST')).toEqual([]);
    });

    it('does not let a renewal undo a logout or another login', async () => {
      const app = await start();
      for (const change of [() => app.logIn(tokenOf('bob')), () => void app.session.logOut()]) {
        await app.logIn();
        const renewal = app.session.renew();
        const request = app.posted('/@login-renew');
        await change();
        expect([request.cancelled, await renewal]).toEqual([true, { status: 'cancelled' }]);
      }
      await pass(app, HOUR);
      expect([app.session.user(), app.open('POST', '/@login-renew')]).toEqual([null, []]);
    });

    it('shares one renewal', async () => {
      const app = await start();
      await app.logIn();
      const outcomes = [app.session.renew(), app.session.renew()];
      app.posted('/@login-renew').flush({ token: tokenOf('ann', 2 * HOUR) });
      expect(await Promise.all(outcomes)).toEqual(Array(2).fill({ status: 'done' }));
    });

    it('sends a login only after the logout before it', async () => {
      const app = await start();
      await app.logIn();
      void app.session.logOut();
      const outcome = app.session.logIn('bob', '');
      expect(app.open('POST', '/@login')).toEqual([]);
      app.posted('/@logout').flush(null);
      await app.settle();
      app.posted('/@login').flush({ token: tokenOf('bob') });
      expect([(await outcome).status, app.session.user()]).toEqual(['done', 'bob']);
    });
  });

  describe('with a storage', () => {
    const options = { storage: () => localStorage };
    const fromOtherTab = (token: string | null) => {
      if (token) localStorage.setItem(KEY, token);
      else localStorage.removeItem(KEY);
      dispatchEvent(new StorageEvent('storage', { key: KEY, storageArea: localStorage }));
    };

    it('keeps the token from a login to a logout', async () => {
      const app = await start(options);
      expect(await app.logIn()).toBe(localStorage.getItem(KEY)!);
      void app.session.logOut();
      expect(localStorage.getItem(KEY)).toBeNull();
      app.posted('/@logout').flush(null);
    });

    it('has the very first request go out with it', async () => {
      localStorage.setItem(KEY, tokenOf('ann'));
      expect((await start(options)).first).toEqual([tokenOf('ann')]);
    });

    for (const token of [jwt({ sub: 'ann', exp: NOON / 1000 - 1 }), 'a.b.c']) {
      it(`ignores the stored token ${token}`, async () => {
        localStorage.setItem(KEY, token);
        expect((await start(options)).first).toEqual([null]);
      });
    }

    it('follows another tab, and so never renews what that has logged out', async () => {
      const app = await start(options);
      fromOtherTab(tokenOf('bob'));
      expect([app.session.user(), await app.loads()]).toEqual(['bob', [tokenOf('bob')]]);
      fromOtherTab(null);
      await pass(app, HOUR / 2);
      expect([app.session.user(), app.open('POST')]).toEqual([null, []]);
    });

    it("erases again once the answer to another tab's logout has removed the cookie", async () => {
      const stored = spyOn(Storage.prototype, 'setItem').and.callThrough();
      const app = await start(options, [withPlone({ baseUrl: API, withCredentials: true })]);
      await app.logIn();
      const loggedOut = app.session.logOut();
      app.posted('/@logout').flush(null);
      await loggedOut;
      await app.loads();

      // What this tab wrote last is what another tab's logout would write.
      const [key] = stored.calls.mostRecent().args;
      dispatchEvent(new StorageEvent('storage', { key, storageArea: localStorage }));
      expect([await app.loads(), localStorage.getItem(key)]).toEqual([[null], null]);
    });

    it('takes the token that another tab has renewed, where its own is refused', async () => {
      const app = await start(options);
      await app.logIn();
      void app.session.renew();
      localStorage.setItem(KEY, tokenOf('ann', 2 * HOUR));
      app.posted('/@login-renew').flush({}, status(401));
      expect([app.session.token(), await app.loads()]).toEqual([tokenOf('ann', 2 * HOUR), []]);
    });

    it('works in memory where the storage is denied', async () => {
      const app = await start({
        storage: () => {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
      await app.logIn();
      expect([app.session.user(), app.errors]).toEqual(['ann', []]);
    });

    it("does not leave the last user's token in a full storage", async () => {
      localStorage.setItem(KEY, tokenOf('bob'));
      spyOn(Storage.prototype, 'setItem').and.throwError('Full');
      const app = await start(options);
      await app.logIn();
      expect([app.session.user(), localStorage.getItem(KEY)]).toEqual(['ann', null]);
    });

    it('reads none on a server', async () => {
      localStorage.setItem(KEY, tokenOf('ann'));
      expect((await start(options, undefined, [onServer])).session.user()).toBeNull();
    });
  });

  describe('among several backends', () => {
    const backends = [
      withPlone({ baseUrl: 'https://other.test' }),
      withGuillotina({ at: '/cms', baseUrl: API }),
    ];

    it('gives the token to its own alone', async () => {
      const app = await start({ at: '/cms/' }, backends);
      const token = await app.logIn();
      void app.traverser.traverse('/a');
      expect(await app.loads()).toEqual([null]);
      void app.traverser.traverse('/cms/a');
      expect(await app.loads()).toEqual([token]);
    });

    for (const [options, features, message] of [
      [{}, backends, /TRV680.*several/],
      [{ at: '/x' }, backends, /TRV680.*at \/x/],
      [{}, [], /TRV680.*no withPlone/],
      [{ at: '/' }, [...backends, withContentSession({ at: '/cms' })], /TRV680.*twice/],
    ] as const) {
      it(`does not start on ${message.source}`, async () => {
        await expectAsync(start(options, [...features])).toBeRejectedWithError(message);
      });
    }
  });
});
