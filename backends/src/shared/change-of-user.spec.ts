import { ApplicationRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Traverser, withHttpBackend, withHttpWrites, withMount, withUser } from 'ngrx-traverser';
import { BackendOptions, withGitHub, withGuillotina, withPlone } from 'ngrx-traverser/backends';
import { API, Reply, startBackend } from '../specs/backend-app';

const withPuts = (options: BackendOptions) =>
  withMount('/', withHttpBackend(options), withHttpWrites({ method: 'PUT' }));

const etag = '"1"';
const found = new Reply({ '@id': `${API}/b`, sha: 'a1' }, { headers: { ETag: etag } });
const routes = { '/b': found, 'POST /a': found, '/repos/o/r/contents/b': found };
const file = new File(['bytes'], 'b.txt');

describe('a write of several steps, when the user changes during the first,', () => {
  for (const [name, backend, write] of [
    ['a PUT of what is not cached', withPuts, (t) => t.save('/b', { title: 'x' })],
    ['a save to Plone', withPlone, (t) => t.save('/b', { title: 'x' }, { etag })],
    ['a delete from Plone', withPlone, (t) => t.remove('/b', { etag })],
    ['a move in Plone', withPlone, (t) => t.move('/b', { name: 'c' })],
    ['a lock in Plone', withPlone, (t) => t.call('/b/@lock', { method: 'POST' })],
    ['an upload to Plone', withPlone, (t) => t.upload('/a', file)],
    ['an upload to Guillotina', withGuillotina, (t) => t.upload('/a', file)],
    ['a commit to GitHub', withGitHub, (t) => t.save('/o/r/contents/b', { text: 'x' })],
    ['an upload to GitHub', withGitHub, (t) => t.upload('/o/r/contents', file)],
  ] as [string, typeof withPuts, (traverser: Traverser) => unknown][]) {
    for (const isNoticed of [true, false]) {
      it(`${isNoticed ? 'goes no further' : 'would go on as the next user without withUser'}: ${name}`, async () => {
        const user = signal('ann');
        const app = await startBackend(
          routes,
          backend({ baseUrl: API, headers: () => ({ From: user() }) }),
          withUser(isNoticed ? user : () => null),
        );
        write(app.traverser);
        user.set('bob');
        await TestBed.inject(ApplicationRef).whenStable();
        const asBob = app.api.requests.filter(
          ({ method, headers }) => method !== 'GET' && headers.get('From') === 'bob',
        );
        expect(asBob.length > 0).toBe(!isNoticed);
      });
    }
  }
});
