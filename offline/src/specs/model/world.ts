import { inject } from '@angular/core';
import { TraverserActions } from 'ngrx-traverser';
import { withPersistence } from '../../persistence/with-persistence';
import { withTabSync } from '../../tabs/with-tab-sync';
import { injectOutbox } from '../../writes/inject-outbox';
import { withOfflineWrites } from '../../writes/with-offline-writes';
import { Fields, Request, Server } from '../server';
import { openTab, Tab, USER } from '../tab';
import { FakeBrowser } from './fake-browser';

export type Kind = 'save' | 'create' | 'move' | 'delete';

/** A write that somebody has asked for. Its title, or for a move its name, is that of no other. */
interface Asked {
  readonly title: string;
  readonly kind: Kind;
  readonly user: string | null;
  readonly tab: Tab;
  /** How many edits by other people the author had seen, where the resource was on show. */
  readonly seenEdits?: number;
  /** The titles of the writes that were carried out by then, or that its tab had made or showed as pending. */
  readonly earlier: readonly string[];
  isStored?: boolean;
  /** It was seen listed as failed, with its changes, and with this kind of error. */
  failure?: string;
  isDismissed?: boolean;
}

/** A browser with two tabs, a backend, and what the model knows of the writes. */
export class World {
  readonly server = new Server();
  readonly browser = new FakeBrowser();
  readonly tabs: (Tab & { kill(): void })[] = [];
  readonly asked: Asked[] = [];
  readonly faults: string[] = [];
  isReadSlow = false;

  constructor(etags: Server['etags'], honoursKeys: boolean) {
    Object.assign(this.server, { etags, readsIdempotencyKey: honoursKeys });
    this.server.holds = ({ method }) => method !== 'GET' || this.isReadSlow;
    this.server.onWrite = (request, before) => this.checkWrite(request, before);
  }

  /** Kills the tab, if there is one, and opens another in its place. */
  async restart(index: number) {
    this.close(index);
    const { providers, kill } = this.browser.connect();
    const onUserChange = () => inject(USER).set(this.server.cookie);
    const features = [withPersistence(), withOfflineWrites(), withTabSync({ onUserChange })];
    const tab = await openTab({
      server: this.server,
      baseHref: '/',
      features,
      providers,
      hasChecks: false,
    });
    this.tabs[index] = Object.assign(tab, { kill });
    void tab.traverser.traverse('/a');
  }

  close(index: number) {
    this.tabs[index]?.kill();
    this.tabs[index]?.close();
    this.faults.push(...(this.tabs[index]?.errors.splice(0).map(String) ?? []));
  }

  write(tab: Tab, kind: Kind, path: string) {
    const title = `w${this.asked.length}`;
    const shown = tab.context(path);
    const seenEdits = shown.title === undefined ? undefined : (shown.edits ?? 0);
    const earlier = [
      ...this.server.carriedOut.map(titleOf),
      ...tab.pending().map(({ changes }) => changes?.title),
      ...this.asked.filter((each) => each.tab === tab).map((each) => each.title),
    ];
    const asked: Asked = { title, kind, user: tab.user() ?? null, tab, seenEdits, earlier };
    const { traverser } = tab;
    if (kind === 'delete') {
      // A delete has no changes to be known by, so each gets a resource of its own.
      this.server.edit(`/${title}`, { title });
      void traverser.remove(
        `/${title}`,
        this.server.etags === 'strong'
          ? { etag: `"${this.server.pages.get(`/${title}`)!['version']}"` }
          : {},
      );
    } else if (kind === 'move') void traverser.move(path, { name: title });
    else void traverser[kind](path, { title });
    this.asked.push(asked);
    void tab
      .injected(injectOutbox)
      .whenStored()
      .then((isStored) => (asked.isStored = isStored));
  }

  editElsewhere(path: string) {
    const page = this.server.pages.get(path);
    const edits = Number(page?.['edits'] ?? 0) + 1;
    if (page) this.server.edit(path, { title: `theirs ${edits}`, edits });
  }

  dismiss(tab: Tab) {
    const [write] = tab.failed();
    if (!write) return;
    this.find(write.changes?.title ?? write.name ?? write.path.slice(1))!.isDismissed = true;
    tab.store.dispatch(
      new TraverserActions.DismissFailedWrites({ path: write.path, id: write.id }),
    );
  }

  /** A login takes a request, which is longer than any transaction. */
  async logIn(tab: Tab, user: string | null) {
    await this.commitAll();
    const isSame = tab.user() === user;
    tab.logIn(user);
    if (isSame) tab.store.dispatch(new TraverserActions.ResetTraverser());
    while (this.browser.transactions.length) this.browser.transactions.shift()!();
  }

  /** Lets the nth thing that waits happen. It tells whether there was one. */
  async step(choice = 0) {
    const { transactions, messages } = this.browser;
    const steps = [
      ...[transactions, messages]
        .filter((list) => list.length)
        .map((list) => () => list.shift()!()),
      ...this.server.open.map((each) => (each.hasArrived ? each.deliver : each.arrive)),
    ];
    steps[choice % steps.length]?.();
    await this.catchUp();
    return steps.length > 0;
  }

  /** Lets promises run, and notes what the tabs list. */
  async catchUp() {
    for (let turn = 0; turn < 40; turn++) await undefined;
    for (const tab of this.tabs) {
      for (const write of [...tab.pending(), ...tab.failed()]) {
        const asked = this.find(write.changes?.title ?? write.name ?? write.path.slice(1))!;
        if (asked.user !== tab.user()) this.faults.push(`${asked.title} is shown to ${tab.user()}`);
        if ('error' in write) asked.failure = (write.error as { kind: string }).kind;
      }
    }
  }

  /** Brings the network and each user back. Every stored write must then be carried out, or be listed. */
  async checkNoneIsLost() {
    this.server.isOnline = true;
    for (const user of new Set(this.asked.map((each) => each.user))) {
      await this.logIn(this.tabs[0], user);
      await this.settle();
      for (const { title, kind, isStored, isDismissed, user: author } of this.asked) {
        if (author !== user || !isStored || isDismissed || this.timesCarriedOut(title)) continue;
        const isListed = this.tabs[0]
          .failed()
          .some((each) => (each.changes?.title ?? each.name ?? each.path.slice(1)) === title);
        if (!isListed) this.faults.push(`the ${kind} ${title} is lost`);
      }
      if (this.tabs[0].pending().length) this.faults.push(`writes of ${user} are still pending`);
    }
    this.checkOrder();
  }

  private async commitAll() {
    await this.catchUp();
    while (this.browser.transactions.length) await this.step();
  }

  private async settle() {
    // Twice, because a request that was lost sets a timer anew.
    for (let round = 0; round < 2; round++) {
      this.browser.timers.next();
      await this.catchUp();
      for (let steps = 0; await this.step(); steps++)
        if (steps > 5000) throw new Error('The steps never end.');
    }
  }

  private checkWrite(request: Request, before: Fields | undefined) {
    const asked = this.find(titleOf(request))!;
    if (request.user !== asked.user)
      this.faults.push(`${asked.title} of ${asked.user} was sent as ${request.user}`);
    if (this.timesCarriedOut(asked.title)) this.faults.push(`${asked.title} was carried out twice`);
    const hasCondition =
      asked.kind === 'save' &&
      asked.seenEdits !== undefined &&
      /strong|bare/.test(this.server.etags);
    if (
      hasCondition &&
      String(before?.['title']).startsWith('theirs') &&
      Number(before?.['edits'] ?? 0) > asked.seenEdits!
    )
      this.faults.push(`${asked.title} has overwritten an edit`);
    const replaced = this.find(String(before?.['title']));
    if (hasCondition && replaced?.kind === 'save' && !asked.earlier.includes(replaced.title))
      this.faults.push(`${asked.title} has overwritten ${replaced.title}, which it never saw`);
  }

  /** The writes of one tab and user arrive in order, but for those that were given up as uncertain. */
  private checkOrder() {
    const done = this.server.carriedOut
      .map((request) => this.find(titleOf(request))!)
      .filter(({ failure }) => !failure);
    for (const [index, asked] of done.entries()) {
      const overtaker = done
        .slice(0, index)
        .find(
          (each) =>
            each.tab === asked.tab &&
            each.user === asked.user &&
            this.asked.indexOf(each) > this.asked.indexOf(asked),
        );
      if (overtaker) this.faults.push(`${overtaker.title} has overtaken ${asked.title}`);
    }
  }

  private timesCarriedOut(title: string) {
    return this.server.carriedOut.filter((request) => titleOf(request) === title).length;
  }

  private find(title: string) {
    return this.asked.find((asked) => asked.title === title);
  }
}

const titleOf = ({ body, path }: Request) => String(body?.['title'] ?? path.slice(1));
