import {
  answer,
  CacheOptions,
  TraverserActions,
  withCache,
  withHttpFreshness,
} from 'ngrx-traverser';
import { NOON, pass, useFakeClock } from '../../specs/background';
import { startApp } from '../../specs/harness';

const date = (seconds: number) => new Date(NOON + seconds * 1000).toUTCString();
const control = (value: string) => ({ 'Cache-Control': value });

/** How a navigation treats an answer some seconds after it came. */
async function verdictAfter(
  seconds: number,
  headers: Record<string, string>,
  cache?: CacheOptions,
) {
  const app = await startApp({
    url: '/a',
    resources: { '/a': answer({ type: 'Folder', title: 'A' }, { headers }) },
    features: [withHttpFreshness(), withCache(cache)],
  });
  await app.go('/x');
  await pass(app, seconds * 1000);
  app.backend.isManual = true;
  await app.dispatch(new TraverserActions.Traverse('/a'));
  if (app.text() !== 'Folder A') return 'expired';
  return app.backend.open.length ? 'stale' : 'fresh';
}

describe('withHttpFreshness', () => {
  useFakeClock();
  const generous = { maxAge: 600_000, staleWhileRevalidate: true };

  const cases: [Record<string, string>, Record<number, string>, CacheOptions?][] = [
    [control('private, max-age=60'), { 59: 'fresh', 60: 'expired' }],
    [control('MAX-AGE="60", max-age=600'), { 59: 'fresh', 60: 'expired' }],
    [control('s-maxage=60'), { 0: 'expired' }],
    [control('max-age=soon'), { 0: 'expired' }, { maxAge: 600_000 }],
    [control('max-age=60, no-cache'), { 0: 'expired' }, generous],
    [control('no-store, max-age=60'), { 0: 'expired' }, generous],
    [control('no-cache="Set-Cookie, no-store", max-age=60'), { 59: 'fresh' }],
    [
      control('max-age=60, stale-while-revalidate=30'),
      { 60: 'stale', 89: 'stale', 90: 'expired' },
      generous,
    ],
    [control('max-age=60, must-revalidate'), { 60: 'expired' }, generous],
    [control('max-age=60'), { 60: 'stale' }, generous],
    [control('public'), { 599: 'fresh', 600: 'stale' }, generous],
    [{}, { 0: 'expired' }],
    [
      { ...control('max-age=60'), Age: '50' },
      { 9: 'fresh', 10: 'expired' },
    ],
    [
      { ...control('max-age=60, stale-while-revalidate=30'), Age: '80' },
      { 9: 'stale', 10: 'expired' },
    ],
    [
      { ...control('max-age=60'), Date: date(-50) },
      { 9: 'fresh', 10: 'expired' },
    ],
    [{ ...control('max-age=60'), Expires: date(600) }, { 60: 'expired' }],
    [{ Expires: date(60) }, { 59: 'fresh', 60: 'expired' }],
    [
      { Expires: date(3660), Date: date(3600) },
      { 59: 'fresh', 60: 'expired' },
    ],
    [{ Expires: 'Tue Jan  1 12:01:00 2030' }, { 59: 'fresh', 60: 'expired' }],
    [{ Expires: '01 Jan 2030 12:01:00' }, { 59: 'fresh', 60: 'expired' }],
    [{ ...control('max-age=60'), Vary: '*' }, { 0: 'expired' }, generous],
    [{ Vary: 'Accept, *' }, { 0: 'expired' }, generous],
    [{ ...control('max-age=60'), Vary: 'Accept' }, { 59: 'fresh' }],
    [control('no-cache="Set-Cookie", max-age=60, no-cache'), { 0: 'expired' }],
    [control('note="a\\", max-age=600, b", max-age="6\\0"'), { 59: 'fresh', 60: 'expired' }],
    [
      { ...control('max-age=60'), Age: '50, 0' },
      { 9: 'fresh', 10: 'expired' },
    ],
    [{ ...control(`max-age=${'9'.repeat(400)}`), Age: '9'.repeat(400) }, { 0: 'expired' }],
    [{ Expires: `${date(60)}, ${date(600)}` }, { 59: 'fresh', 60: 'expired' }],
    [{ Expires: `0, ${date(600)}` }, { 0: 'expired' }],
    [
      { ...control('max-age=60'), Date: `${date(-50)}, ${date(0)}` },
      { 9: 'fresh', 10: 'expired' },
    ],
    [{ Expires: '3600' }, { 0: 'expired' }, { maxAge: 600_000 }],
  ];
  for (const [headers, verdicts, cache] of cases) {
    for (const [seconds, verdict] of Object.entries(verdicts)) {
      it(`finds ${JSON.stringify(headers)} ${verdict} after ${seconds} s${cache ? ', beside withCache' : ''}`, async () => {
        expect(await verdictAfter(+seconds, headers, cache)).toBe(verdict);
      });
    }
  }
});
