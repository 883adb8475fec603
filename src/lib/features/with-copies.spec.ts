import { Injectable, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { httpError } from '../../specs/fake-backend';
import { FakeWriter, startWritingApp } from '../../specs/fake-writer';
import { AppOptions, startApp } from '../../specs/harness';
import {
  CleanTraverserResources,
  LoadResource,
  ResetTraverser,
  Resolve,
  UpdateTraverserResource,
} from '../actions/cache-actions';
import { answer } from '../mounts/answer';
import { getObjectByPath, Missing } from '../selectors/cache-selectors';
import { TraverseTo } from '../signals/traverse-to';
import { Copies } from './copies/copies';
import { CopyRule } from './copies/copy-rule';
import { withCache } from './with-cache';
import { withCopies } from './with-copies';
import { withCopyRule } from './with-copy-rule';
import { withMount } from './with-mount';
import { withResolver } from './with-resolver';
import { withVariant } from './with-variant';
import { withWriter } from './with-writer';

const byId: CopyRule = { addressOf: (value) => value['@id'] };
const row = (path: string, title: string) => ({ '@id': path, title });
const resources = () => ({
  '/a/b': { '@id': '/a/b', type: 'Page', title: 'B', text: 'long' },
  '/search': { hits: [row('/a/b', 'B'), row('/a/c', 'C')] },
  '/menu': { tree: [{ ...row('/a', 'A'), items: [row('/a/b', 'B')] }] },
});

async function start(options: AppOptions = {}, rule = byId) {
  const app = await startWritingApp({
    url: '/x',
    ...options,
    resources: { ...resources(), ...options.resources },
    features: [withCopies(rule), ...(options.features ?? [])],
  });
  const at = (path: string) => app.select(getObjectByPath(path));
  const load = (...paths: string[]) => app.dispatch(...paths.map((path) => new LoadResource(path)));
  const update = (path: string, changes: object) =>
    app.dispatch(new UpdateTraverserResource({ path, changes }));
  await load('/search', '/menu');
  const titles = () => [at('/search').hits[0].title, at('/menu').tree[0].items[0].title];
  return { ...app, at, load, update, titles };
}

describe('withCopies', () => {
  describe('with a save', () => {
    it('shows it in every copy while it is pending, and keeps it with no request', async () => {
      const app = await start();
      const requests = app.backend.calls.length;
      void app.traverser.save('/a/b', { title: 'New', text: 'other' });
      expect(app.titles()).toEqual(['New', 'New']);
      const pending = app.at('/search');

      app.writes[0].answer();
      await app.settle();
      expect(app.at('/search')).toBe(pending);
      expect(app.at('/search').hits[0]).toEqual(row('/a/b', 'New'));
      expect(app.backend.requested.slice(requests).filter((key) => key !== '/a/b')).toEqual([]);
    });

    it("takes the backend's answer over what was sent", async () => {
      const app = await start();
      await app.load('/a/b');
      void app.traverser.save('/a/b', { title: ' New ' });
      app.writes[0].answer({ ...resources()['/a/b'], title: 'New' });
      await app.settle();
      expect(app.titles()).toEqual(['New', 'New']);
    });

    it('undoes a refused one, and leaves the one after it', async () => {
      const app = await start({
        resources: { '/search': { hits: [{ ...row('/a/b', 'B'), tag: 1 }] } },
      });
      void app.traverser.save('/a/b', { title: 'Refused' });
      void app.traverser.save('/a/b', { tag: 2 });
      app.writes[0].fail(httpError(422));
      await app.settle();
      expect(app.at('/search').hits[0]).toEqual({ ...row('/a/b', 'B'), tag: 2 });
      expect(app.titles()).toEqual(['B', 'B']);
    });

    it('shows it in a listing that loads while it is pending', async () => {
      const app = await start({ resources: { '/late': [row('/a/b', 'B')] } });
      void app.traverser.save('/a/b', { title: 'New' });
      await app.load('/late', '/search');
      expect([app.at('/late')[0].title, ...app.titles()]).toEqual(['New', 'New', 'New']);
    });

    it("shows it beside the holder's own pending save", async () => {
      const app = await start();
      void app.traverser.save('/search', { name: 'Mine' });
      void app.traverser.save('/a/b', { title: 'New' });
      expect([app.at('/search').name, app.titles()[0]]).toEqual(['Mine', 'New']);
      app.writes[0].fail(httpError(422));
      await app.settle();
      expect([app.at('/search').name, app.titles()[0]]).toEqual([undefined, 'New']);
      app.writes[1].fail(httpError(422));
      await app.settle();
      expect(app.titles()).toEqual(['B', 'B']);
    });

    it('sets a replaced field whole', async () => {
      const app = await start({
        resources: { '/search': { hits: [{ '@id': '/a/b', tags: { a: 1 } }] } },
      });
      void app.traverser.save('/a/b', { tags: { b: 2 } }, { replace: ['tags'] });
      expect(app.at('/search').hits[0].tags).toEqual({ b: 2 });
    });
  });

  it('takes an update and a fresher load, and keeps the identity of all else', async () => {
    const app = await start();
    await app.load('/a/b');
    const other = app.at('/search').hits[1];
    await app.update('/a/b', { title: 'Updated' });
    expect(app.titles()).toEqual(['Updated', 'Updated']);
    app.backend.resources['/a/b'] = { '@id': '/a/b', title: 'Loaded' };
    await app.load('/a/b');
    expect(app.titles()).toEqual(['Loaded', 'Loaded']);
    expect(app.at('/search').hits[1]).toBe(other);

    const before = app.at('/search');
    await app.update('/a/b', { text: 'No copy has it' });
    expect(app.at('/search')).toBe(before);
  });

  it('never makes a context of a copy', async () => {
    const app = await start();
    expect(app.at('/a/c')).toBeInstanceOf(Missing);
    await app.load('/a/b');
    await app.dispatch(new Resolve({ path: '/search', object: { hits: [row('/a/b', 'Other')] } }));
    expect(app.at('/a/b').title).toBe('B');
  });

  it('takes only the fields that a copy has, at any depth, and none of another shape', async () => {
    const copy = { '@id': '/a/b', author: { name: 'Old' }, image: 'small.png', date: null };
    const app = await start({ resources: { '/list': [copy] } });
    await app.load('/list');
    const object = {
      '@id': '/elsewhere',
      author: { name: 'New', mail: 'x' },
      image: { url: 'big.png' },
      date: 'today',
      text: 'x',
    };
    await app.dispatch(new Resolve({ path: '/a/b', object }));
    expect(app.at('/list')).toEqual([{ ...copy, author: { name: 'New' }, date: 'today' }]);
  });

  it('lets a rule map fields', async () => {
    const app = await start({}, { ...byId, fieldsOf: (page) => ({ title: page.heading?.text }) });
    void app.traverser.save('/a/b', { text: 'x' });
    expect(app.titles()).toEqual(['B', 'B']);
    void app.traverser.save('/a/b', { heading: { text: 'Mapped' } });
    expect(app.titles()).toEqual(['Mapped', 'Mapped']);
  });

  describe('with old data', () => {
    it('ignores an answer that was asked for before the listing', async () => {
      const app = await start();
      app.backend.isManual = true;
      await app.load('/a/b', '/search');
      app.backend.call('/search').answer({ hits: [row('/a/b', 'Newer')] });
      app.backend.call('/a/b').answer({ title: 'Older' });
      expect(app.titles()).toEqual(['Newer', 'Older']);
    });

    it('mends a listing that was on its way during a save', async () => {
      const app = await start();
      app.backend.isManual = true;
      await app.load('/search');
      void app.traverser.save('/a/b', { title: 'Saved' });
      app.writes[0].answer();
      app.backend.call('/search').answer();
      expect(app.titles()).toEqual(['Saved', 'Saved']);
    });

    it("mends the answer to a holder's own save, which was on its way during another", async () => {
      const app = await start();
      void app.traverser.save('/search', { name: 'Mine' });
      void app.traverser.save('/a/b', { title: 'Saved' });
      app.writes[1].answer();
      await app.settle();
      app.writes[0].answer({ ...resources()['/search'], name: 'Stored' });
      await app.settle();
      expect([app.at('/search').name, ...app.titles()]).toEqual(['Stored', 'Saved', 'Saved']);
    });

    it('lets a listing that is asked for later win, past the HTTP cache', async () => {
      const app = await start();
      void app.traverser.save('/a/b', { title: 'Saved' });
      app.writes[0].answer();
      app.backend.resources['/search'] = { hits: [row('/a/b', 'Later')] };
      await app.load('/search');
      expect(app.backend.calls.at(-1)?.reload).toBeTrue();
      expect(app.titles()).toEqual(['Later', 'Saved']);
    });

    it("ignores an answer whose Date is before the listing's", async () => {
      const dated = (context: object, day: number) =>
        answer(context, { headers: { date: `Mon, 0${day} Jan 2024 00:00:00 GMT` } });
      const app = await start({
        resources: {
          '/search': dated(resources()['/search'], 8),
          '/a/b': dated({ title: 'Cached' }, 1),
        },
      });
      await app.load('/a/b');
      expect(app.titles()[0]).toBe('B');
    });
  });

  describe('with a move', () => {
    it('changes the addresses of the resource and of all below it', async () => {
      const list = [row('http://app.test/a/b/', 'B'), row('/about', 'About')];
      const app = await start({ resources: { '/list': list } });
      await app.load('/list');
      void app.traverser.move('/a', { name: 'z z' });
      app.writes[0].answer();
      await app.settle();
      expect(app.at('/menu').tree).toEqual([
        { ...row('/z%20z', 'A'), items: [row('/z%20z/b', 'B')] },
      ]);
      expect(app.at('/list')).toEqual([row('http://app.test/z%20z/b/', 'B'), list[1]]);
      void app.traverser.save('/z z/b', { title: 'Moved' });
      expect(app.titles()).toEqual(['Moved', 'Moved']);
    });

    it('changes the field that the rule cuts the address out of, and no other', async () => {
      const copy = { note: 'See /a/b', link: '/site/a/b' };
      const app = await start(
        { resources: { '/list': [copy] } },
        { addressOf: ({ link }) => link?.slice('/site'.length) },
      );
      await app.load('/list');
      void app.traverser.move('/a/b', { name: 'd' });
      app.writes[0].answer();
      await app.settle();
      expect(app.at('/list')).toEqual([{ ...copy, link: '/site/a/d' }]);
    });

    it('refreshes a holder whose addresses cannot be rewritten', async () => {
      const app = await start(
        { resources: { '/list': [{ name: 'b' }] } },
        { addressOf: ({ name }) => name && `/a/${name}` },
      );
      TraverseTo(app.store, '/list').subscribe();
      app.backend.resources['/list'] = [{ name: 'd' }];
      void app.traverser.move('/a/b', { name: 'd' });
      app.writes[0].answer();
      await app.settle();
      expect(app.at('/list')).toEqual([{ name: 'd' }]);
    });
  });

  it('refreshes the keys that held a deleted resource, and no others', async () => {
    const app = await start({ resources: { '/list': [row('/about', 'About')] } });
    for (const path of ['/search', '/list']) TraverseTo(app.store, path).subscribe();
    const requests = app.backend.calls.length;
    void app.traverser.remove('/a');
    app.writes[0].answer();
    await app.settle();
    expect(app.backend.requested.slice(requests).filter((key) => key !== '/a')).toEqual([
      '/search',
    ]);
    expect(app.at('/menu')).toBeInstanceOf(Missing);
  });

  it('crosses no idParams, and takes no link for a copy', async () => {
    const rows = [
      row('/a/b', 'B'),
      row('/a/b?ref=dev', 'B'),
      row('/a/b?page=2', 'B'),
      row('/a/b/@@edit', 'B'),
    ];
    const app = await start({
      resources: { '/list': rows },
      features: [withWriter(FakeWriter, { idParams: ['ref'] })],
    });
    await app.load('/list', '/list?ref=dev');
    const titles = (path: string) =>
      app
        .at(path)
        .map(({ title }) => title)
        .join();
    void app.traverser.save('/a/b?ref=dev', { title: 'Dev' });
    void app.traverser.save('/a/b', { title: 'Main' });
    expect([titles('/list'), titles('/list?ref=dev')]).toEqual(['Main,Dev,B,B', 'Dev,Dev,B,B']);
  });

  it('crosses no variants', async () => {
    const language = signal('en');
    const app = await start({ features: [withVariant(language), withCache({ maxAge: Infinity })] });
    language.set('de');
    await app.load('/search', '/menu');
    void app.traverser.save('/a/b', { title: 'Deutsch' });
    expect(app.titles()).toEqual(['Deutsch', 'Deutsch']);
    language.set('en');
    await app.settle();
    expect(app.titles()).toEqual(['B', 'B']);
    app.writes[0].answer();
    await app.dispatch(new Resolve({ path: '/a/b', object: { title: 'English' } }));
    expect(app.titles()).toEqual(['English', 'English']);
  });

  it('frees its index on eviction, a clean and a reset', async () => {
    const app = await start({ features: [withCache({ maxEntries: 2 })] });
    const { index } = TestBed.inject(Copies);
    expect(index.within('/')).toEqual(jasmine.arrayWithExactContents(['/a', '/a/b', '/a/c']));
    await app.load('/a');
    expect(index.within('/')).toEqual(['/a', '/a/b']);
    await app.dispatch(new CleanTraverserResources(['/menu']));
    expect(index.within('/')).toEqual([]);
    await app.load('/menu');
    await app.dispatch(new ResetTraverser());
    expect([index.holders.size, index.within('/')]).toEqual([0, []]);
  });

  it("uses a backend's own rule only when asked, with the mount's prefix", async () => {
    @Injectable()
    class Cms {
      resolve = async (path: string) => (path === '/list' ? [row('/b', 'B')] : { title: 'Loaded' });
    }
    const backend = () => [withResolver(Cms), withCopyRule(byId)];
    const app = await startApp({
      features: [withMount('/on', ...backend(), withCopies()), withMount('/off', ...backend())],
    });
    for (const path of ['/on/list', '/off/list', '/on/b', '/off/b'])
      await app.dispatch(new LoadResource(path));
    const titles = ['/on/list', '/off/list'].map(
      (path) => app.select(getObjectByPath(path))[0].title,
    );
    expect(titles).toEqual(['Loaded', 'B']);
  });

  it('reports a rule that throws, and still shows the context', async () => {
    const app = await start({}, { addressOf: (value) => value.meta.url });
    expect(app.errors.map(String)).toContain(jasmine.stringContaining('TypeError'));
    expect(app.titles()).toEqual(['B', 'B']);
    expect(() => withCopies({} as CopyRule)).toThrowError(/TRV405/);
  });
});
