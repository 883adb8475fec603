import { Action } from '@ngrx/store';
import { Outcome, TraverserSelectors as Selectors } from 'ngrx-traverser';
import { Subscription } from 'rxjs';
import { FakeLocation } from '../fake-location';
import { Application, Setup } from './application';
import { TileName } from './components';
import { Guard, PAGE_ONLY, Verdict } from './guard';
import { Network } from './network';
import type { Copy } from './replace-state';
import { afterMove, Fields, Move, movedTo, pathOf } from './server';

/** What was asked of the facade, and its outcome once the promise has resolved. */
export interface Asked {
  readonly kind: 'go' | 'tile' | 'save' | 'create' | 'remove' | 'move';
  readonly address: string;
  /** What a save sets. */
  changes?: Fields;
  outcome?: Outcome;
  /** Where the model knows that it must end as `cancelled`, or must not. */
  isCancelled?: boolean;
}

/** Where the page should be once all has settled, before the backend's redirects. */
interface ExpectedPage {
  /** Empty if the first navigation was refused. */
  readonly key: string;
  /** The call that leads there. */
  readonly asked?: Asked;
  /** Whether the page stays where it is, because a navigation was refused or dropped. */
  readonly stays?: boolean;
  /** It has followed a move, so it must be at that very key. */
  readonly hasFollowed?: boolean;
  /** The history entry, and the one that a refusal returns to. */
  readonly entry?: number;
  readonly leftEntry?: number;
}

/** A browser tab with its application, and what the model knows about them. */
export class World {
  readonly readers: { key: string; subscription: Subscription; last?: Fields }[] = [];
  readonly asked: Asked[] = [];
  readonly errors: unknown[] = [];
  readonly network = new Network();
  readonly location: FakeLocation;
  readonly guard: Guard;
  /** Keys that got a local change with no context under it, and no answer since. */
  readonly fragments = new Set<string>();
  app!: Application;
  state: object = {};
  page: ExpectedPage = { key: '/' };
  /** The side tile. It is unread from when its element goes until something else may read it. */
  tile: { key: string; isUnread: boolean; hasFollowed?: boolean } = { key: '', isUnread: false };
  copy?: Copy;
  /** The keys that were answered since a copy was put back. The others may be as old as the copy. */
  answeredSinceCopy?: Set<string>;
  /** Each `traverse` may add one history entry, and nothing else may. */
  entriesAllowed = 1;
  time = 1_000_000;

  /** Moves in the history that the browser has yet to make. */
  private readonly moves: (() => void)[] = [];
  private serial = 0;

  constructor(readonly setup: Setup) {
    this.guard = new Guard(setup.hasLateGuard);
    this.location = new FakeLocation(setup.prefix || '/');
    this.location.schedule = (move) => this.moves.push(move);
    this.network.writeAnswer = setup.writeAnswer;
    this.network.server.hasCopies = setup.hasCopies;
    if (setup.hasHttpCache) this.network.httpCache = new Map();
    this.network.loads.subscribe((key) => this.checkGuarded(key));
    this.network.follows.subscribe((move) => this.expectToFollow(move));
    this.network.answers.subscribe((key) => {
      this.fragments.delete(key);
      this.answeredSinceCopy?.add(key);
    });
  }

  /** The browser's URL without the prefix. */
  get address() {
    return this.withoutPrefix(this.location.url);
  }

  withoutPrefix(url: string) {
    const { prefix } = this.setup;
    if (!url.startsWith(prefix)) return `${url}, which lacks the prefix`;
    return url.slice(prefix.length).replace(/^\/?/, '/');
  }

  /** Starts an application, whose outlet traverses the browser's URL. */
  async start(stored?: object) {
    this.page = { key: this.address, entry: this.location.index };
    this.app = await Application.start(this, stored);
    this.app.render();
    await nextTask();
  }

  /** Lets promises, the browser's history and change detection run. */
  async catchUp() {
    await Promise.resolve();
    while (this.moves.length) {
      this.app.run(this.moves.shift()!);
      await Promise.resolve();
    }
    this.app.render();
  }

  /** Dispatches a clean, a reset or a new state, after which loads under way no longer count. */
  outdate(action: Action & { state?: object }) {
    this.network.outdateLoads();
    this.app.dispatch(action);
  }

  go(key: string) {
    this.guard.current = undefined;
    this.entriesAllowed++;
    this.page = { key, asked: this.ask('go', key, this.app.traverser.traverse(key)) };
  }

  /** Back or Forward. */
  move(distance: number) {
    const { index, urls } = this.location;
    const entry = index + distance;
    if (!urls[entry]) return;
    const isAtRest = !Selectors.isNavigating(this.state) && !!Selectors.getPath(this.state);
    this.guard.current = undefined;
    this.page = {
      key: this.withoutPrefix(urls[entry]),
      entry,
      leftEntry: isAtRest ? index : undefined,
    };
    this.location.historyGo(distance);
  }

  /** Answers one of the guard's open questions. */
  decide(index: number, verdict: Verdict) {
    const { guard, page } = this;
    const [question] = guard.open.splice(index, 1);
    if (!question) return;
    if (question === guard.current) {
      if (verdict === true) {
        guard.agreed.add(question.key);
      } else if (verdict) {
        // The query is kept, unless it would lead straight back.
        const key = verdict === pathOf(question.key) ? verdict : movedTo(verdict, question.key);
        this.page = { ...page, key, entry: undefined, stays: false };
      } else {
        if (page.asked && !page.asked.outcome) page.asked.isCancelled = true;
        const entry = page.entry === this.location.index ? page.leftEntry : undefined;
        this.page = { key: Selectors.getPath(this.state), stays: true, entry };
      }
    }
    this.app.run(() => question.answer.next(verdict));
  }

  loadTile(key: string) {
    this.tile = { key, isUnread: false };
    this.ask('tile', key, this.app.traverser.loadTile('side', key));
  }

  toggle(name: TileName) {
    const has = this.app.root.has[name];
    has.set(!has());
    if (name === 'side') this.tile = { ...this.tile, isUnread: !has() };
    this.app.render();
  }

  ask(kind: Asked['kind'], address: string, promise: Promise<Outcome>) {
    const asked: Asked = { kind, address };
    this.asked.push(asked);
    void promise.then((outcome) => (asked.outcome = outcome));
    return asked;
  }

  /** @param key the one that `address` leads to */
  save(address: string, key: string, changes: Fields) {
    this.ask('save', key, this.app.traverser.save(address, changes)).changes = changes;
  }

  /** A value that no other write has, and that tells their order. */
  nextValue() {
    this.network.authors.set(++this.serial, this.network.user);
    return this.serial;
  }

  /** A region at rest must follow. One that is on its way may end at either address. */
  private expectToFollow(move: Move) {
    const isAtRest = !Selectors.isNavigating(this.state) && this.isAtRest;
    const page = isAtRest && afterMove(Selectors.getPath(this.state), move);
    this.page = page ? { key: page, hasFollowed: true } : { ...this.page, hasFollowed: false };

    const isLoading =
      !this.isAtRest || this.asked.some(({ kind, outcome }) => kind === 'tile' && !outcome);
    const shown = this.app.traverser.tilesContexts['side'].value.path;
    const tile = !isLoading && shown === this.tile.key && afterMove(shown, move);
    this.tile = { ...this.tile, key: tile || this.tile.key, hasFollowed: !!tile };
  }

  /** With an instant network, the answer may come while the store still has actions queued. */
  private get isAtRest() {
    return !this.network.isInstant;
  }

  /** A navigation fetches nothing until its guards agree. The page on show may be loaded again. */
  private checkGuarded(key: string) {
    if (!key.endsWith(PAGE_ONLY) || this.guard.agreed.has(key)) return;
    if (key === Selectors.getPath(this.state)) return;
    this.network.faults.push(`${key} was fetched before the guard agreed`);
  }
}

/** Lets every promise run, without the 4 ms that nested timers take. */
export function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).then(() => port1.close());
}
