import { Injectable } from '@angular/core';
import {
  answer,
  TraverserActions as Actions,
  TraverserSelectors as Selectors,
  withMount,
  withResolver,
  withWriter,
  Writer,
} from 'ngrx-traverser';
import { EMPTY } from 'rxjs';
import { startWritingApp } from '../../specs/fake-writer';
import { App, startApp } from '../../specs/harness';

const codes = ({ errors }: App) => errors.map((error) => (error as { code?: string }).code);

@Injectable()
class MixedWriter implements Writer {
  update(): never {
    throw new Error('Broken');
  }
  create(parent: string) {
    return Promise.resolve(answer(undefined, { url: `${parent}/new` }));
  }
  remove() {
    return EMPTY;
  }
}

describe('withWriter', () => {
  const mounted = () =>
    withMount(
      '/m',
      withResolver(async () => ({})),
      withWriter(MixedWriter),
    );

  it("gives a mount's Writer paths without the prefix, and takes a promise", async () => {
    const app = await startApp({ features: [mounted()] });
    expect(await app.traverser.create('/m/f', {})).toEqual({ status: 'done', path: '/m/f/new' });
  });

  it('takes an Observable that ends without a value for a success', async () => {
    const app = await startApp({ features: [mounted()] });
    expect((await app.traverser.remove('/m/f')).status).toBe('done');
  });

  it('reports what a Writer throws, and goes on', async () => {
    const app = await startApp({ features: [mounted()] });
    expect((await app.traverser.save('/m/f', {})).error?.message).toBe('Broken');
    expect(app.errors).toEqual([new Error('Broken')]);
    expect((await app.traverser.remove('/m/f')).status).toBe('done');
  });

  it("does not give a mount's paths to the root's Writer", async () => {
    const app = await startWritingApp({
      features: [
        withMount(
          '/m',
          withResolver(async () => ({})),
        ),
      ],
    });
    expect((await app.traverser.remove('/m/f')).status).toBe('failed');
    expect([codes(app), app.writes]).toEqual([['TRV300'], []]);
  });
});

describe('a write that cannot be sent', () => {
  it('fails with the cure where there is no Writer', async () => {
    const app = await startApp();
    const outcomes = await Promise.all([
      app.traverser.save('/a', { title: 'new' }),
      app.traverser.create('/a', { title: 'child' }),
      app.traverser.remove('/a'),
    ]);
    expect(outcomes.map(({ status, changes }) => [status, changes])).toEqual([
      ['failed', { title: 'new' }],
      ['failed', { title: 'child' }],
      ['failed', undefined],
    ]);
    expect(outcomes[0].error?.message).toContain('withHttpWrites() or withWriter()');
    expect(codes(app)).toEqual(['TRV300', 'TRV300', 'TRV300']);
    const { SaveResourceFailure, CreateResourceFailure, DeleteResourceFailure } = Actions.Types;
    expect(app.actions.map(({ type }) => type)).toEqual(
      jasmine.arrayContaining([SaveResourceFailure, CreateResourceFailure, DeleteResourceFailure]),
    );
  });

  for (const address of ['', ' ', '/caf%E9', 'https://other.test/a', undefined]) {
    it(`fails for the address ${JSON.stringify(address)}`, async () => {
      const app = await startWritingApp();
      expect((await app.traverser.remove(address as string)).error?.kind).toBe('bad-address');
      expect([codes(app), app.writes]).toEqual([['TRV301'], []]);
    });
  }

  it('is not one to "." on a page with a view and a query', async () => {
    const app = await startWritingApp({ url: '/a/@@edit?tab=2' });
    app.traverser.remove('.');
    expect(app.writes.map(({ path }) => path)).toEqual(['/a']);
  });

  it('fails for what is not JSON, gives it back, and leaves the store alive', async () => {
    const app = await startWritingApp({ url: '/a' });
    const circular: Record<string, unknown> = {};
    circular['self'] = circular;
    for (const changes of [{ file: new Blob() }, { size: NaN }, new Map(), circular, undefined]) {
      const outcome = await app.traverser.save('.', changes);
      expect(outcome.status).toBe('failed');
      expect(outcome.changes).toBe(changes);
    }
    expect(codes(app)).toEqual(['TRV302', 'TRV302', 'TRV302', 'TRV007', 'TRV012']);
    await app.dispatch(new Actions.SaveResource({ path: '.', changes: { title: 'new' } }));
    expect(app.select(Selectors.getContext).title).toBe('new');
  });
});
