import {
  answer,
  Destination,
  EditingWriter,
  ResolveOptions,
  Resolver,
  WriteOptions,
} from 'ngrx-traverser';
import { defer, Observable, Subject, tap } from 'rxjs';
import { afterMove, chainOf, Fields, isWithin, Move, resourceOf, Server } from './server';

/** What the backend's answer to a write holds. */
export type WriteAnswer = 'resource' | 'etag' | 'nothing';

interface Exchange {
  readonly name: string;
  /** Whether something has happened meanwhile for which its answer may be passed over. */
  isOutdated?: boolean;
  /** Called once the application has been handed the answer or the refusal. */
  afterAnswer?: (isRefusal: boolean) => void;
  /** Takes it one step on: to the backend, and then back. */
  advance(): void;
  /** Loses it where it is, which may be after the backend has acted on it. */
  lose(): void;
}

/** The Resolver and the Writer of the model test. Requests arrive and return when it says so. */
export class Network implements Resolver, EditingWriter {
  readonly server = new Server();
  readonly open: Exchange[] = [];
  /** The keys whose last load was lost. */
  readonly lost = new Set<string>();
  /** Emits the key of each load that starts, and of each whose answer or refusal arrives. */
  readonly loads = new Subject<string>();
  readonly answers = new Subject<string>();
  readonly deleted = new Set<string>();
  /** The moves that the backend has carried out. */
  readonly moved: Move[] = [];
  /** Emits just before the application hears of a move that it is to follow. */
  readonly follows = new Subject<Move>();
  readonly faults: string[] = [];
  /** Who asked for each save or create, by the number that it sets. */
  readonly authors = new Map<unknown, string>();
  /** The resource that a save with a query is meant for, by the same number. */
  readonly destinations = new Map<unknown, string>();
  readonly readsQuery = true;
  user = 'guest';
  /** How often the user has changed. */
  session = 0;
  isInstant = false;
  writeAnswer: WriteAnswer = 'resource';
  /** A browser's HTTP cache at its worst: it keeps every answer until a reload replaces it. */
  httpCache?: Map<string, ReturnType<Server['get']>>;
  /** The keys whose last answer came from that cache. */
  readonly fromHttpCache = new Set<string>();

  private readonly busy = new Set<string>();
  private readonly lastWritten = new Map<string, number>();

  resolve(path: string, _view: string, query?: string, options?: ResolveOptions) {
    const key = query ? `${path}?${query}` : path;
    const [, next] = chainOf(key);
    const answeredKey = path === '/old' ? next : key;
    let got: ReturnType<Server['get']> | undefined;
    let isKept = false;
    const load = this.exchange(
      `load of ${key}`,
      (user) => {
        if (next && path !== '/old') return answer(undefined, { url: next });
        const kept = !options?.reload && this.httpCache?.get(key);
        isKept = !!kept;
        got = kept || this.server.get(resourceOf(answeredKey), user);
        return answer(got.context, { url: next, headers: { etag: got.etag } });
      },
      (isLost) => {
        if (isLost) return void this.lost.add(key);
        this.lost.delete(key);
        this.fromHttpCache[isKept ? 'add' : 'delete'](answeredKey);
        this.answers.next(key);
        if (got) this.httpCache?.set(answeredKey, got);
        else this.httpCache?.delete(key);
      },
    );
    return defer(() => {
      this.loads.next(key);
      return load;
    });
  }

  loadOf(key: string) {
    return this.open.find(({ name }) => name === `load of ${key}`);
  }

  outdateLoads() {
    this.open.forEach((exchange) => (exchange.isOutdated = true));
  }

  /** The tab closes, which may abort writes too. */
  disconnect() {
    this.open.length = 0;
    this.busy.clear();
  }

  update(at: string, changes: Fields, _current: unknown, options?: WriteOptions) {
    const path = resourceOf(`${at}?${options?.query}`);
    const serial = Object.values(changes)[0] as number;
    if ((this.destinations.get(serial) ?? at) !== path) this.faults.push(`${path}: gone astray`);
    this.checkTurn(path, serial);
    return this.exchange(`write to ${path}`, (user) =>
      this.answerWith(this.server.update(path, changes, user, options?.etag)),
    );
  }

  create(parent: string, { path, ...body }: Fields) {
    this.checkTurn(parent, body['title'] as number);
    return this.exchange(`write to ${parent}`, (user) =>
      this.answerWith(this.server.create(path as string, body, user), path as string),
    );
  }

  remove(path: string, options?: WriteOptions) {
    return this.exchange(`write to ${path}`, (user) => {
      this.server.remove(path, user, options?.etag);
      this.deleted.add(path);
    });
  }

  move(from: string, { path: to }: Destination, options: WriteOptions) {
    const { session } = this;
    return this.exchange(`write to ${from}`, (user) => {
      this.server.move({ from, to }, user, options.etag);
      this.moved.push({ from, to });
    }).pipe(
      tap(() => {
        if (session === this.session) this.follows.next({ from, to });
      }),
    );
  }

  /** A key, and every key that it has been moved to. */
  placesOf(key: string) {
    const places = new Set(chainOf(key));
    for (const place of places)
      for (const move of this.moved) places.add(afterMove(place, move) ?? place);
    return [...places];
  }

  private answerWith({ context, etag }: ReturnType<Server['get']>, url?: string) {
    if (this.writeAnswer === 'nothing') return undefined;
    const body = this.writeAnswer === 'resource' ? context : null;
    return answer(body, { url, headers: { etag } });
  }

  private checkTurn(path: string, serial: number) {
    // A write that follows a move comes after those that were asked for at the new path.
    const isJoined = this.moved.some(({ to }) => isWithin(path, to));
    if (serial <= (this.lastWritten.get(path) ?? 0) && !isJoined)
      this.faults.push(`${path}: out of order`);
    if (this.authors.get(serial) !== this.user) this.faults.push(`${path}: sent as another user`);
    this.lastWritten.set(path, serial);
  }

  private exchange(
    name: string,
    serve: (user: string) => unknown,
    onEnd?: (isLost: boolean) => void,
  ) {
    return new Observable<unknown>((subscriber) => {
      const { user } = this;
      let deliver: (() => void) | undefined;
      const close = () => {
        if (!this.open.includes(exchange)) return false;
        this.open.splice(this.open.indexOf(exchange), 1);
        // Both bring news of other keys than their own.
        if (/^(write|load of \/old)/.test(name)) this.outdateLoads();
        return this.busy.delete(name);
      };
      const exchange: Exchange = {
        name,
        advance: () => {
          if (deliver) {
            close();
            onEnd?.(false);
            return deliver();
          }
          try {
            const result = serve(user);
            deliver = () => {
              subscriber.next(result);
              exchange.afterAnswer?.(false);
            };
          } catch (refusal) {
            deliver = () => {
              subscriber.error(refusal);
              exchange.afterAnswer?.(true);
            };
          }
        },
        lose: () => {
          close();
          onEnd?.(true);
          subscriber.error({ status: 0 });
        },
      };
      if (this.busy.has(name)) this.faults.push(`a second ${name} is under way`);
      this.busy.add(name);
      this.open.push(exchange);
      if (this.isInstant) [1, 2].forEach(exchange.advance);
      return () => close() && name.startsWith('write') && this.faults.push(`${name} was aborted`);
    });
  }
}
