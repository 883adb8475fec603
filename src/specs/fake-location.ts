import { LocationChangeListener, PlatformLocation } from '@angular/common';

/** A browser's history in memory. As in a browser, a move takes effect in a later task. */
export class FakeLocation extends PlatformLocation {
  readonly entries: { url: URL; state: unknown }[];
  index = 0;
  /** Runs a move. The model test replaces it, to choose the moment itself. */
  schedule = (move: () => void): unknown => setTimeout(move);
  /** What it does with a write, as a browser does past its limit. */
  refusal?: 'throws' | 'ignores';
  /** How many writes were tried. */
  writes = 0;

  private readonly listeners = {
    popstate: new Set<LocationChangeListener>(),
    hashchange: new Set<LocationChangeListener>(),
  };

  constructor(
    url: string,
    private readonly baseHref = '/',
  ) {
    super();
    this.entries = [{ url: new URL(`http://app.test${url}`), state: null }];
  }

  /** The current URL without its origin. */
  get url() {
    return this.urls[this.index];
  }
  get urls() {
    return this.entries.map(({ url }) => url.pathname + url.search + url.hash);
  }
  get href() {
    return this.current.href;
  }
  get protocol() {
    return this.current.protocol;
  }
  get hostname() {
    return this.current.hostname;
  }
  get port() {
    return this.current.port;
  }
  get pathname() {
    return this.current.pathname;
  }
  get search() {
    return this.current.search;
  }
  get hash() {
    return this.current.hash;
  }

  getBaseHrefFromDOM() {
    return this.baseHref;
  }
  getState() {
    return this.entries[this.index].state;
  }
  onPopState(listener: LocationChangeListener) {
    this.listeners.popstate.add(listener);
    return () => this.listeners.popstate.delete(listener);
  }
  onHashChange(listener: LocationChangeListener) {
    this.listeners.hashchange.add(listener);
    return () => this.listeners.hashchange.delete(listener);
  }
  replaceState(state: unknown, _title: string, url: string) {
    if (this.allowsWrite()) this.entries[this.index] = this.entry(state, url);
  }
  pushState(state: unknown, _title: string, url: string) {
    if (!this.allowsWrite()) return;
    const entry = this.entry(state, url);
    this.entries.splice(++this.index, Infinity, entry);
  }
  back() {
    this.historyGo(-1);
  }
  forward() {
    this.historyGo(1);
  }
  override historyGo(distance: number) {
    this.schedule(() => {
      if (!this.entries[this.index + distance]) return;
      const from = this.current;
      this.index += distance;
      this.announce(from);
    });
  }

  /** The person types a fragment, or follows a plain link to one. */
  typeHash(hash: string) {
    const from = this.current;
    this.pushState(null, '', hash);
    this.announce(from);
  }

  private get current() {
    return this.entries[this.index].url;
  }

  private allowsWrite() {
    this.writes++;
    if (this.refusal === 'throws') throw new DOMException('Too many writes', 'SecurityError');
    return !this.refusal;
  }

  private entry(state: unknown, written: string) {
    const url = new URL(written, this.current);
    if (url.origin !== this.current.origin) throw new DOMException(written, 'SecurityError');
    return { url, state: structuredClone(state) };
  }

  private announce(from: URL) {
    const isHashChange = from.hash !== this.hash && from.pathname === this.pathname;
    const state = this.getState();
    this.listeners.popstate.forEach((listener) => listener({ type: 'popstate', state }));
    if (!isHashChange) return;
    this.listeners.hashchange.forEach((listener) => listener({ type: 'hashchange', state }));
  }
}
