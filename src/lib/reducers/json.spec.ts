import { TraverserActions, TraverserSelectors, withResolver } from 'ngrx-traverser';
import { provideStore } from '@ngrx/store';
import { of } from 'rxjs';
import { startApp } from '../../specs/harness';
import { shareEqualParts } from './json';

function circle() {
  const [a, b, c] = [{}, {}, {}];
  Object.assign(a, { type: 'Page', title: 'A', b, c });
  Object.assign(b, { a, c });
  Object.assign(c, { a, b });
  return a as { b: { a: unknown } };
}

describe('comparing an answer with the cached context', () => {
  it('shows objects that refer to each other, on a second visit too', async () => {
    const app = await startApp({
      providers: [
        provideStore(
          {},
          {
            runtimeChecks: {
              strictStateSerializability: false,
              strictActionSerializability: false,
            },
          },
        ),
      ],
      features: [withResolver(() => of(circle()))],
    });
    await app.go('/');
    const context = app.select(TraverserSelectors.getContext);
    expect([app.text(), context.b.a === context]).toEqual(['Page A', true]);
  });

  it('reads an object once, however many others refer to it', () => {
    let reads = 0;
    const ladder = () =>
      Array.from({ length: 60 }).reduce<object>((below) => ({ left: below, right: below }), {
        get leaf() {
          return ++reads && 'leaf';
        },
      });
    const known = ladder();
    expect(shareEqualParts(known, ladder()) === known).toBeTrue();
    expect(reads).toBeLessThan(5);
  });

  it('keeps the order of names as it was sent, and the identity of their values', async () => {
    const app = await startApp({
      url: '/x',
      resources: { '/x': { type: 'Page', by: { a: [1], b: [2] } } },
    });
    const before = app.select(TraverserSelectors.getContext);
    app.backend.resources['/x'] = { type: 'Page', by: { b: [2], a: [1] } };
    await app.dispatch(new TraverserActions.CleanTraverserResources(['/x']));
    const { by } = app.select(TraverserSelectors.getContext);
    expect(Object.keys(by)).toEqual(['b', 'a']);
    expect(by.a).toBe(before.by.a);
  });
});
