import { inject } from '@angular/core';
import { TraverserActions } from 'ngrx-traverser';
import { eventually, useBrowser } from '../specs/browser';
import { USER } from '../specs/tab';
import { withTabSync } from './with-tab-sync';

const { CleanTraverserResources, ResetTraverser } = TraverserActions;

describe('withTabSync', () => {
  const browser = useBrowser(() => [withTabSync()]);
  let posted: () => string[];

  beforeEach(() => {
    const post = spyOn(BroadcastChannel.prototype, 'postMessage').and.callThrough();
    posted = () => post.calls.allArgs().map(([{ type }]) => type);
  });

  async function openTwo(options?: Parameters<typeof browser.open>[0]) {
    const tabs = [await browser.open(options), await browser.open(options)];
    for (const tab of tabs) await tab.traverser.traverse('/a/b');
    return tabs;
  }

  it('takes a save, a move and a delete to the other tab, with no echo', async () => {
    const [one, two] = await openTwo();
    await one.traverser.save('.', { title: 'New' });
    await eventually(() => two.context().title, 'New');
    await one.traverser.move('/a', { name: 'z' });
    await eventually(() => two.traverser.target.value.path, '/z/b');
    await one.traverser.remove('/z/b');
    await eventually(() => two.traverser.target.value.path, '/z');
    expect(posted()).toEqual(['write', 'write', 'write']);
    expect(two.actions.filter(({ type }) => type.endsWith('success'))).toEqual([]);
  });

  it("leaves the other tab's pending and failed edits alone", async () => {
    const [one, two] = await openTwo();
    await two.traverser.save('.', { title: '' });
    browser.server.holds = ({ body }) => body?.['text'] === 'Pending';
    void two.traverser.save('.', { text: 'Pending' });
    await one.traverser.save('.', { title: 'New', text: 'Theirs' });
    await eventually(() => [two.context().title, two.context().text], ['New', 'Pending']);
    expect([two.pending().length, two.failed().length]).toEqual([1, 1]);
  });

  it('takes a clean and a reset to the other tab', async () => {
    const [one, two] = await openTwo();
    for (const [title, action] of [
      ['Cleaned', new CleanTraverserResources(['.'])],
      ['Reset', new ResetTraverser()],
    ] as const) {
      browser.server.edit('/a/b', { title });
      one.store.dispatch(action);
      await eventually(() => two.context().title, title);
    }
    expect(posted()).toEqual(['clean', 'reset']);
  });

  it("erases the last user's data in the other tab", async () => {
    const [one, two] = await openTwo();
    one.logIn('bob');
    await eventually(() => two.context().user, 'bob');
    expect(posted()).toEqual(['user']);
  });

  it('lets the other tab read its session again', async () => {
    const onUserChange = () => inject(USER).set(browser.server.cookie);
    const [one, two] = await openTwo({ features: [withTabSync({ onUserChange })] });
    one.logIn(null);
    await eventually(() => [two.user(), two.context().user], [null, null]);
    two.logIn('bob');
    await eventually(one.user, 'bob');
    expect(posted()).toEqual(['user', 'user']);
  });

  it("keeps a write from another user's tab, and from another application", async () => {
    const [one] = await openTwo();
    const others = [
      await browser.open({ user: 'bob' }),
      await browser.open({ baseHref: '/other/' }),
    ];
    const witness = await browser.open();
    for (const tab of [...others, witness]) await tab.traverser.traverse('/x');
    await one.traverser.save('/x', { title: 'New' });
    await eventually(() => witness.context().title, 'New');
    expect(others.map((tab) => tab.context().title)).toEqual(['/x', '/x']);
  });

  it('closes its channel with the application', async () => {
    const close = spyOn(BroadcastChannel.prototype, 'close').and.callThrough();
    (await browser.open()).close();
    expect(close).toHaveBeenCalledTimes(1);
  });
});
