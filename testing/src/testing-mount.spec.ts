import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  injectContext,
  Traverser,
  withHttpBackend,
  withHttpWrites,
  withMount,
} from 'ngrx-traverser';
import { provideTraverserTesting, TraverserHarness } from 'ngrx-traverser/testing';
import { provideZoneIfLoaded } from '../../src/specs/zone';

@Component({
  selector: 'spec-mount-title',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '{{ context().title }}',
})
class TitleView {
  readonly context = injectContext();
}

for (const at of ['/', '/docs']) {
  describe(`writes to the testing backend, mounted at ${at}`, () => {
    const folder = `${at === '/' ? '' : at}/a`;

    async function start() {
      const resources = {
        [folder]: { title: 'A', size: 1 },
        [`${folder}/1`]: { title: 'One' },
        [`${folder}b`]: { title: 'AB' },
      };
      const http = withMount(at, withHttpBackend({ baseUrl: '/api' }), withHttpWrites());
      TestBed.configureTestingModule({
        providers: [
          provideZoneIfLoaded(),
          provideTraverserTesting({ resources, view: TitleView }, http),
        ],
      });
      const harness = await TraverserHarness.create(folder);
      return { harness, backend: harness.backend, traverser: TestBed.inject(Traverser) };
    }

    it('merges a save, and records what was sent', async () => {
      const { backend, traverser } = await start();
      expect((await traverser.save('.', { title: 'New' })).status).toBe('done');

      expect(backend.get(folder)).toEqual({ title: 'New', size: 1 });
      expect(backend.requests[1]).toEqual({
        method: 'PATCH',
        key: folder,
        body: { title: 'New' },
        state: 'answered',
      });
      expect(backend.count(folder, 'PATCH')).toBe(1);
    });

    it('holds a save and then refuses it, while loads still work', async () => {
      const { harness, backend, traverser } = await start();
      const release = backend.hold();
      const outcome = traverser.save('.', { title: 'New' });
      await harness.settle();
      expect(harness.text()).toBe('New');

      backend.fail('*', { method: 'PATCH', status: 422, body: { title: 'Too short' } });
      release();
      expect((await outcome).error?.body).toEqual({ title: 'Too short' });
      await harness.navigate(folder);
      expect(harness.text()).toBe('A');
    });

    it('names a new resource by its id, or else by the first free number', async () => {
      const { backend, traverser } = await start();
      expect((await traverser.create('.', { id: 'x/y' })).path).toBe(`${folder}/x%2Fy`);
      expect((await traverser.create('.', { title: 'Two' })).path).toBe(`${folder}/2`);
      expect((await traverser.create('.', { id: 1 })).error?.kind).toBe('conflict');

      expect([backend.get(`${folder}/1`), backend.get(`${folder}/2`)]).toEqual([
        { title: 'One' },
        { title: 'Two' },
      ]);
    });

    it('removes a subtree, and no neighbour', async () => {
      const { backend, traverser } = await start();
      expect((await traverser.remove('.')).status).toBe('done');

      const left = [folder, `${folder}/1`, `${folder}b`].map((path) => backend.get(path));
      expect(left).toEqual([undefined, undefined, { title: 'AB' }]);
    });

    it('moves a subtree and no neighbour, unless the name is taken or the parent is missing', async () => {
      const { harness, backend, traverser } = await start();
      const refused = [
        await traverser.move('.', { name: 'ab' }),
        await traverser.move('.', { parent: '../no' }),
      ];
      expect(refused.map(({ error }) => error?.kind)).toEqual(['conflict', 'not-found']);

      await traverser.move('.', { parent: `${folder}b` });
      await harness.settle();
      expect([harness.url, harness.text(), backend.count('*', 'MOVE')]).toEqual([
        `${folder}b/a`,
        'A',
        3,
      ]);
      expect([`${folder}/1`, `${folder}b/a/1`].map((path) => backend.get(path))).toEqual([
        undefined,
        { title: 'One' },
      ]);
    });

    it('describes an upload, which is half sent while it is held', async () => {
      const { harness, backend, traverser } = await start();
      const [release, seen] = [backend.hold(), [] as number[]];
      const file = new File(['1234'], 'a b.txt', { type: 'text/plain' });
      const outcome = traverser.upload('.', file, {
        onProgress: ({ loaded }) => seen.push(loaded),
      });
      await harness.settle();
      expect(seen).toEqual([2]);

      release();
      expect([(await outcome).path, seen]).toEqual([`${folder}/a%20b.txt`, [2, 4]]);
      expect(backend.get(`${folder}/a b.txt`)).toEqual({
        name: 'a b.txt',
        type: 'text/plain',
        size: 4,
      });
    });

    it('answers a call with the resource at its address', async () => {
      const { backend, traverser } = await start();
      backend.set(`${folder}/@echo`, (query, call) => ({ ...call, q: query.get('q') }));
      const { body } = await traverser.call('./@echo?q=1', { method: 'PUT', body: [1] });
      expect(body).toEqual({ method: 'PUT', body: [1], q: '1' });
      expect((await traverser.call('./@other')).error?.kind).toBe('not-found');
    });

    it('refuses a write to what is not there', async () => {
      const { traverser } = await start();
      const outcomes = [await traverser.save('no', { a: 1 }), await traverser.create('no', {})];
      expect(outcomes.map(({ error }) => error?.kind)).toEqual(['not-found', 'not-found']);
    });
  });
}
