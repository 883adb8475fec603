import { Injectable } from '@angular/core';
import {
  answer,
  injectResource,
  MoveOptions,
  ResourceOptions,
  TraverserActions as Actions,
  TraverserSelectors as Selectors,
  withMount,
  withResolver,
  withWriter,
  Writer,
} from 'ngrx-traverser';
import { Subject } from 'rxjs';
import { httpError } from '../../specs/fake-backend';
import { FakeWriter, startWritingApp } from '../../specs/fake-writer';
import { startApp } from '../../specs/harness';
import { injected } from '../../specs/views';

const page = (title: string) => ({ type: 'Page', title });
const picture = () => new File(['the bytes of a picture'], 'café.png', { type: 'image/png' });

async function start(url: string, resources = {}, options: ResourceOptions = {}) {
  const features = [
    withWriter(FakeWriter, options),
    withMount(
      '/m',
      withResolver(async () => page('M')),
    ),
  ];
  const app = await startWritingApp({ url, resources, features });
  return {
    ...app,
    read: async (address: string) => {
      const resource = injected(() => injectResource(address));
      await app.settle();
      return () => resource.value()?.title;
    },
    /** Moves the resources in the backend, and answers the newest write. */
    carryOut: async (from: string, to: string, given?: unknown) => {
      const table = app.backend.resources;
      for (const key of Object.keys(table).filter((each) => each.startsWith(from))) {
        table[key.replace(from, to)] = table[key];
        table[key] = httpError(404);
      }
      app.backend.calls.length = 0;
      app.writes.at(-1)?.answer(given);
      await app.settle();
    },
    payloadOf: (type: string) =>
      (app.actions.filter((each) => each.type === type).at(-1) as { payload?: unknown } | undefined)
        ?.payload,
    /** All that DevTools, a logger or a storage meta-reducer could see. */
    recorded: () => JSON.stringify([app.actions, app.select((state) => state)]),
  };
}

describe('move', () => {
  it('holds back a write below it, which then goes to the new path', async () => {
    const app = await start('/a/b');
    void app.traverser.move('/a', { name: 'new' });
    void app.traverser.save('/a/b', { title: 'Later' });
    expect(app.writes.map(({ path }) => path)).toEqual(['/a']);
    await app.carryOut('/a', '/new');
    expect(app.writes.map(({ path }) => path)).toEqual(['/a', '/new/b']);
  });

  it('waits for a write below it that is under way', async () => {
    const app = await start('/a/b');
    void app.traverser.save('/a/b', { title: 'First' });
    void app.traverser.move('/a', { name: 'new' });
    expect(app.writes.length).toBe(1);
    app.writes[0].answer();
    await app.settle();
    expect(app.writes.map(({ path }) => path)).toEqual(['/a/b', '/a']);
  });

  it('and its reverse, asked for at once, leave the page where it was', async () => {
    const app = await start('/a/b');
    void app.traverser.move('/a/b', { parent: '/x' });
    void app.traverser.move('/x/b', { parent: '/a' });
    expect(app.writes.length).toBe(1);
    await app.carryOut('/a/b', '/x/b');
    await app.carryOut('/x/b', '/a/b');
    expect([app.location.url, app.text()]).toEqual(['/a/b', 'Page B']);
  });

  const moves: [MoveOptions, string][] = [
    [{ parent: '/x' }, '/x/b'],
    [{ name: 'a b?#%41' }, '/a/a%20b%3F%23%2541'],
    [{ parent: '../..', name: 'top' }, '/top'],
  ];
  for (const [options, path] of moves) {
    it(`takes the page to ${path} for ${JSON.stringify(options)}`, async () => {
      const app = await start('/a/b');
      const outcome = app.traverser.move('.', options);
      expect(app.writes[0].to).toEqual({
        path,
        parent: jasmine.any(String),
        name: options.name ?? 'b',
      });
      expect(app.select(Selectors.getPendingWrites('.')).map(({ kind }) => kind)).toEqual(['move']);
      await app.carryOut('/a/b', path);
      expect([await outcome, app.location.urls, app.text()]).toEqual([
        { status: 'done', path },
        [path],
        'Page B',
      ]);
    });
  }

  it('takes tiles and readers along from below, and refreshes both parents', async () => {
    const app = await start('/a/b/@@edit?tab=1');
    await app.traverser.loadTile('side', '/a');
    const titles = await Promise.all(['/a/c', '/', '/x'].map(app.read));
    void app.traverser.move('/a', { parent: '/x' });
    await app.carryOut('/a', '/x/a');
    expect([app.location.url, app.traverser.tilesContexts['side'].value.path]).toEqual([
      '/x/a/b/@@edit?tab=1',
      '/x/a',
    ]);
    expect(titles[0]()).toBe('C');
    expect(app.backend.requested).toEqual(jasmine.arrayContaining(['/', '/x', '/x/a/c']));
    expect(app.backend.requested.filter((key) => key.startsWith('/a'))).toEqual([]);
    expect(app.payloadOf(Actions.Types.MoveResourceSuccess)).toEqual({
      path: '/a',
      parent: '/x',
      to: '/x/a',
    });
  });

  for (const [url, end] of [
    ['/z-1', '/z-1'],
    ['/x/@move', '/z'],
  ]) {
    it(`ends at ${end} if the answer names ${url}`, async () => {
      const app = await start('/x');
      void app.traverser.move('.', { name: 'z' });
      await app.carryOut('/x', end, answer(undefined, { url }));
      expect(app.location.url).toBe(end);
    });
  }

  it('is the start of the writes that wait', async () => {
    const app = await start('/a/b');
    void app.traverser.move('.', { name: 'z' });
    void app.traverser.move('.', { parent: '/x' });
    void app.traverser.call('./@publish', { refresh: ['.'] });
    await app.carryOut('/a/b', '/a/z');
    await app.carryOut('/a/z', '/x/z');
    expect(app.writes.map(({ path, to }) => [path, to?.path])).toEqual([
      ['/a/b', '/a/z'],
      ['/a/z', '/x/z'],
      ['/x/z/@publish', undefined],
    ]);
    app.backend.resources['/x/z'] = page('Published');
    app.writes[2].answer();
    await app.settle();
    expect(app.text()).toBe('Page Published');
  });

  it('takes the page along after a navigation that was under way is refused', async () => {
    const app = await start('/x');
    const questions: Subject<boolean>[] = [];
    const guard = app.traverser.beforeTraverse.subscribe(([reply]) => questions.push(reply));
    void app.traverser.move('.', { name: 'z' });
    void app.traverser.traverse('/a');
    await app.carryOut('/x', '/z');
    questions[0].next(false);
    guard.unsubscribe();
    await app.settle();
    expect([app.location.url, app.text()]).toEqual(['/z', 'Page X']);
  });

  it('sends nothing to stay where it is', async () => {
    const app = await start('/x');
    expect([await app.traverser.move('.', { name: 'x' }), app.writes, app.text()]).toEqual([
      { status: 'done', path: '/x' },
      [],
      'Page X',
    ]);
  });

  it('stays after a refusal, and reloads both ends after a lost answer', async () => {
    const app = await start('/a/b');
    await app.read('/x');
    void app.traverser.move('.', { parent: '/x' });
    app.backend.calls.length = 0;
    app.writes[0].fail(httpError(403));
    const [failed] = app.select(Selectors.getFailedWrites('.'));
    expect([app.backend.requested, failed.parent]).toEqual([[], '/x']);
    void app.traverser.move(failed.path, failed);
    app.writes[1].fail(httpError(0));
    await app.settle();
    expect([app.location.url, app.backend.requested.sort()]).toEqual(['/a/b', ['/a/b', '/x']]);
    expect(app.select(Selectors.getFailedWrites()).length).toBe(1);
  });

  const names = ['', ' ', '..', 'a/b', '@@edit', '\ud800', 7].map((name) => ({ name }));
  const parents = ['.', '/a/b', '/m', '/x?ref=dev'].map((parent) => ({ parent }));
  it('refuses what is no destination', async () => {
    const app = await start('/a', {}, { idParams: ['ref'] });
    for (const options of [undefined, {}, ...names, ...parents, { name: 'm' }]) {
      const { error } = await app.traverser.move('.', options as MoveOptions);
      expect(error?.message).withContext(JSON.stringify(options)).toContain('TRV311');
    }
    expect((await app.traverser.move('/', { name: 'z' })).error?.message).toContain('TRV311');
    expect(app.writes).toEqual([]);
  });
});

describe('upload', () => {
  it('gives the Writer the file, and the store only its description', async () => {
    const app = await start('/a');
    const [file, seen] = [picture(), [] as number[]];
    const onProgress = ({ loaded }: { loaded: number }) => void seen.push(loaded);
    const outcome = app.traverser.upload('.', file, { fields: { title: 'Café' }, onProgress });
    const info = { name: 'café.png', type: 'image/png', size: 22 };
    expect(app.writes[0].file).toBe(file);
    expect(app.select(Selectors.getPendingWrites('.'))[0].file).toEqual(info);
    app.writes[0].onProgress?.({ loaded: 5, total: 22 });
    app.backend.resources['/a'] = page('Longer');
    app.writes[0].answer(answer({ title: 'Café', data: 'echoed bytes' }, { url: '/a/cafe.png' }));
    await app.settle();
    expect([await outcome, seen, app.text()]).toEqual([
      { status: 'done', path: '/a/cafe.png' },
      [5],
      'Page Longer',
    ]);
    expect(app.payloadOf(Actions.Types.UploadFileSuccess)).toEqual({
      parent: '/a',
      file: info,
      fields: { title: 'Café' },
      path: '/a/cafe.png',
    });
    expect(app.recorded()).not.toContain('bytes');
  });

  it('is stopped by its signal, before, while it waits and while it is sent', async () => {
    const app = await start('/a');
    const [sent, waiting] = [new AbortController(), new AbortController()];
    const upload = (name: string, signal?: AbortSignal) =>
      app.traverser.upload('.', new Blob(['x']), { name, signal });
    expect(await upload('0', AbortSignal.abort())).toEqual({ status: 'cancelled' });
    const outcomes = [upload('1', sent.signal), upload('2', waiting.signal), upload('3')];
    waiting.abort();
    expect([await outcomes[1], app.writes.length]).toEqual([{ status: 'cancelled' }, 1]);
    sent.abort();
    expect([await outcomes[0], app.writes[0].isAborted]).toEqual([{ status: 'cancelled' }, true]);
    expect(app.writes.map(({ file }) => file?.name)).toEqual(['1', '3']);
    app.writes[1].answer();
    expect([
      app.select(Selectors.getPendingWrites()),
      app.select(Selectors.getFailedWrites()),
      app.errors,
    ]).toEqual([[], [], []]);
  });

  it('lists each failed file until that one is tried again', async () => {
    const app = await start('/a');
    for (const name of ['1', '2', '1']) {
      void app.traverser.upload('.', picture(), { name });
      app.writes.at(-1)?.fail(httpError(413));
    }
    expect(app.select(Selectors.getFailedWrites()).map(({ file }) => file?.name)).toEqual([
      '2',
      '1',
    ]);
  });

  it('outlives an onProgress that throws', async () => {
    const app = await start('/a');
    const fault = new Error('No bar');
    const outcome = app.traverser.upload('.', picture(), {
      onProgress: () => {
        throw fault;
      },
    });
    app.writes[0].onProgress?.({ loaded: 1, total: 2 });
    app.writes[0].answer();
    expect([(await outcome).status, app.errors]).toEqual(['done', [fault]]);
  });

  it('refuses what is no file, or has no name', async () => {
    const app = await start('/a');
    for (const file of [undefined, 'text', new Blob(['x']), new File([], '../up')])
      expect((await app.traverser.upload('.', file as Blob)).error?.message).toContain('TRV312');
    await app.dispatch(
      new Actions.UploadFile({ parent: '.', file: { name: 'a', type: '', size: 1 } }),
    );
    await app.traverser.upload('.', picture(), { signal: new AbortController() as never });
    expect([app.errors.length, app.writes]).toEqual([6, []]);
  });
});

describe('call', () => {
  const secrets = { body: { password: 'secret-1' }, headers: { 'X-Code': 'secret-2' } };

  it('gives the answer to the outcome alone', async () => {
    const app = await start('/a');
    const outcome = app.traverser.call('/@login', secrets);
    expect(app.writes[0]).toEqual(
      jasmine.objectContaining({ path: '/@login', method: 'POST', ...secrets }),
    );
    app.backend.calls.length = 0;
    app.writes[0].answer({ token: 'secret-3' });
    expect(await outcome).toEqual({ status: 'done', body: { token: 'secret-3' } });
    expect(app.payloadOf(Actions.Types.CallServiceSuccess)).toEqual({
      path: '/@login',
      method: 'POST',
    });
    expect([app.recorded().includes('secret'), app.backend.requested]).toEqual([false, []]);
  });

  it('gives the words of a refusal to the outcome alone', async () => {
    const app = await start('/a');
    const outcome = app.traverser.call('/@login', secrets);
    app.writes[0].fail({ status: 401, error: { detail: 'secret-1 is wrong' } });
    expect((await outcome).error?.message).toBe('secret-1 is wrong');
    expect(app.payloadOf(Actions.Types.CallServiceFailure)).toEqual(
      jasmine.objectContaining({
        error: jasmine.objectContaining({ kind: 'unauthorized', status: 401 }),
      }),
    );
    expect([app.recorded().includes('secret'), app.select(Selectors.getFailedWrites())]).toEqual([
      false,
      [],
    ]);
  });

  it('refreshes what was named when it was asked for, also after a lost answer', async () => {
    const app = await start('/x');
    await app.read('/x');
    void app.traverser.call('./@publish', { refresh: ['.'] });
    await app.go('/a');
    app.backend.calls.length = 0;
    app.writes[0].fail(httpError(502));
    await app.settle();
    expect(app.backend.requested).toEqual(['/x']);
  });

  it('keeps its place among the writes to its resource, and hands on the new ETag', async () => {
    const tagged = (etag: string) => answer(page('X'), { headers: { etag } });
    const app = await start('/x', { '/x': tagged('"1"') });
    void app.traverser.call('./@lock', { refresh: ['.'] });
    void app.traverser.save('.', { title: 'New' });
    expect(app.writes.length).toBe(1);
    app.backend.resources['/x'] = tagged('"2"');
    app.writes[0].answer();
    await app.settle();
    expect(app.writes[1].etag).toBe('"2"');
  });

  it('to a service of the root waits for no write', async () => {
    const app = await start('/');
    void app.traverser.create('.', {});
    void app.traverser.call('/@login-renew');
    expect(app.writes.length).toBe(2);
  });

  it('to a service of the page takes its idParams along, and no other query', async () => {
    const app = await start('/x?lang=de&tab=2', {}, { idParams: ['lang'] });
    void app.traverser.call('./@publish');
    expect(app.writes[0].query).toBe('lang=de');
  });

  it('refuses a bad method, body or refresh before anything is sent', async () => {
    const app = await start('/x');
    const bad = [
      { method: 'PO ST' },
      { method: 'get', body: {} },
      { refresh: '.' },
      { refresh: ['https://example.org'] },
      { body: new Map() },
    ];
    const codes: unknown[] = [];
    for (const options of bad)
      codes.push((await app.traverser.call('./@a', options as never)).error?.message.slice(0, 6));
    expect([codes, app.writes]).toEqual([['TRV313', 'TRV313', 'TRV313', 'TRV006', 'TRV302'], []]);
  });
});

describe('a relative write from a page with idParams', () => {
  it('takes them along or drops them, as sharesIds says', async () => {
    const sharesIds = (_from: string, to: string) => to.startsWith('/a');
    const app = await start('/a/b?ref=dev&tab=1', {}, { idParams: ['ref'], sharesIds });
    void app.traverser.save('../c', { title: 'C' });
    void app.traverser.save('../..', { title: 'Home' });
    expect(app.writes.map(({ query }) => query)).toEqual(['ref=dev', undefined]);
    app.writes.forEach((write) => write.fail(httpError(400)));
    expect(['../c', '../..'].map((at) => app.select(Selectors.getFailedWrites(at)).length)).toEqual(
      [1, 1],
    );
    await app.dispatch(new Actions.DismissFailedWrites({ path: '../c' }));
    expect(app.select(Selectors.getFailedWrites()).map(({ path }) => path)).toEqual(['/']);
  });
});

describe('move, upload and call', () => {
  @Injectable()
  class PlainWriter implements Writer {
    update = () => Promise.resolve();
    create = () => Promise.resolve();
    remove = () => Promise.resolve();
  }

  for (const [features, code] of [
    [[], 'TRV300'],
    [[withWriter(PlainWriter)], 'TRV310'],
  ] as const) {
    it(`fail with ${code} where no Writer has them`, async () => {
      const { traverser } = await startApp({ url: '/x', features: [...features] });
      const outcomes = await Promise.all([
        traverser.move('.', { name: 'z' }),
        traverser.upload('.', picture()),
        traverser.call('./@a'),
      ]);
      expect(outcomes.map(({ error }) => error?.message.slice(0, 6))).toEqual([code, code, code]);
    });
  }
});
