import { answer, Destination, EditingWriter, WriterOptions } from 'ngrx-traverser';
import { Observable } from 'rxjs';

export type Fields = Record<string, unknown>;

export interface Request {
  readonly method: 'GET' | 'PATCH' | 'POST' | 'MOVE' | 'DELETE';
  readonly path: string;
  /** Whose cookie it had. */
  readonly user: string | null;
  readonly body?: Fields;
  readonly etag?: string;
  readonly key?: string;
}

/** A request on its way. It can be lost before `arrive`, or between that and `deliver`. */
export interface Exchange {
  readonly request: Request;
  hasArrived: boolean;
  arrive(): void;
  deliver(): void;
  lose(): void;
}

/** A backend with logins and versions, and the network before it. All tabs share it, and its cookie. */
export class Server implements EditingWriter {
  readonly readsQuery = true;
  readsIdempotencyKey = false;
  /** Changes what a save stores, as a backend that renders a field does. */
  reshape = (body: Fields): Fields => body;
  answersSaves = true;
  /** `bare` has ETags, but none in the answer to a write. */
  etags: 'strong' | 'weak' | 'bare' | 'none' = 'strong';
  headers: Record<string, string> = {};
  cookie: string | null = 'ann';
  isOnline = true;
  /** Leaves the requests that it is true for in `open`. */
  holds: (request: Request) => boolean = () => false;
  /** Told of a write just before it is carried out. */
  onWrite?: (request: Request, before: Fields | undefined) => void;
  readonly open: Exchange[] = [];
  readonly requests: Request[] = [];
  readonly carriedOut: Request[] = [];
  readonly pages = new Map<string, Fields>(
    ['/', '/a', '/a/b', '/x'].map((path) => [path, { title: path, version: 0 }]),
  );
  private readonly answers = new Map<string, unknown>();
  private versions = 0;

  get writes() {
    return this.requests.filter(({ method }) => method !== 'GET');
  }

  edit(path: string, changes: Fields) {
    this.pages.set(path, { ...this.pages.get(path), ...changes, version: ++this.versions });
  }

  resolve(path: string) {
    return this.send({ method: 'GET', path }, {}, ({ user }) => {
      const headers = { ...this.headers, etag: this.etagOf(path) };
      return answer({ ...this.page(path), user }, { headers });
    });
  }

  update(path: string, body: Fields, _current: unknown, options: WriterOptions = {}) {
    return this.write({ method: 'PATCH', path, body }, options, ({ user }) => {
      this.edit(path, this.reshape(body));
      if (this.etags === 'bare' || !this.answersSaves) return undefined;
      return answer({ ...this.page(path), user }, { headers: { etag: this.etagOf(path) } });
    });
  }

  create(path: string, body: Fields, options: WriterOptions = {}) {
    return this.write({ method: 'POST', path, body }, options, () => {
      const url = `${path === '/' ? '' : path}/n${this.versions}`;
      this.edit(url, body);
      return answer(undefined, { url });
    });
  }

  remove(path: string, options: WriterOptions = {}) {
    return this.write({ method: 'DELETE', path }, options, () => this.takeSubtree(path).length);
  }

  move(path: string, to: Destination, options: WriterOptions) {
    return this.write({ method: 'MOVE', path, body: { title: to.name } }, options, () => {
      for (const [each, page] of this.takeSubtree(path))
        this.pages.set(to.path + each.slice(path.length), page);
    });
  }

  private takeSubtree(path: string) {
    const found = [...this.pages].filter(([each]) => `${each}/`.startsWith(`${path}/`));
    for (const [each] of found) this.pages.delete(each);
    return found;
  }

  private page(path: string) {
    const page = this.pages.get(path);
    if (!page) throw { status: 404 };
    return page;
  }

  private etagOf(path: string) {
    const etag = `"${this.page(path)['version']}"`;
    return { strong: etag, bare: etag, weak: `W/${etag}`, none: undefined }[this.etags];
  }

  private write(
    asked: Omit<Request, 'user'>,
    options: WriterOptions,
    carryOut: (request: Request) => unknown,
  ) {
    return this.send(asked, options, (request) => {
      const { path, user, etag, key, body } = request;
      if (!user) throw { status: 401 };
      if (key && this.answers.has(key)) return this.answers.get(key);
      const before = this.page(path);
      if (etag && etag !== this.etagOf(path)) throw { status: 412 };
      if (body?.['title'] === '') throw { status: 422, body: { title: 'required' } };
      this.onWrite?.(request, before);
      this.carriedOut.push(request);
      const result = carryOut(request);
      if (key) this.answers.set(key, result);
      return result;
    });
  }

  private send(
    asked: Omit<Request, 'user'>,
    options: WriterOptions,
    handle: (request: Request) => unknown,
  ) {
    // As `withHttpWrites` does it.
    const etag = options.etag?.startsWith('W/') ? undefined : options.etag;
    const key = this.readsIdempotencyKey ? options.idempotencyKey : undefined;
    return new Observable<unknown>((subscriber) => {
      if (!this.isOnline) return subscriber.error({ status: 0 });
      const request = { ...asked, user: this.cookie, etag, key };
      let end = () => subscriber.error({ status: 0 });
      const close = () => this.open.splice(this.open.indexOf(exchange), 1);
      const exchange: Exchange = {
        request,
        hasArrived: false,
        arrive: () => {
          exchange.hasArrived = true;
          try {
            const result = handle(request);
            end = () => subscriber.next(result);
          } catch (refusal) {
            end = () => subscriber.error(refusal);
          }
        },
        deliver: () => {
          if (!exchange.hasArrived) exchange.arrive();
          close();
          end();
        },
        lose: () => {
          close();
          subscriber.error({ status: 0 });
        },
      };
      this.requests.push(request);
      this.open.push(exchange);
      if (!this.holds(request)) exchange.deliver();
    });
  }
}
