import { LocationStrategy } from '@angular/common';
import { DestroyRef, DOCUMENT, inject, Injectable, NgZone } from '@angular/core';
import { Observable, Subject } from 'rxjs';
import { cutPrefix, joinPaths } from '../address/address';
import { escapeAll } from '../address/encoding';
import { PREFIX } from './navigation-prefix';

/** Milliseconds to wait for the browser: to undo a move, or before a write is tried again. */
const PATIENCE = 500;

/** Browsers lift their limit on writes within half a minute. Some frames may never write. */
const MAX_RETRIES = 120;

/** No browser keeps this many entries. */
const MAX_DISTANCE = 1000;

/** What the library keeps in `history.state`, beside whatever else is there. */
interface Stamp {
  /** One more than that of the entry before. The entries that iframes add are not counted. */
  readonly position: number;
  /** The prefix that the URL was written with, which may have changed since. */
  readonly prefix: string;
}

interface Visit {
  position: number;
  /** Without the base href. */
  url: string;
  /** How the URL is still to be written, while the browser refuses to. */
  owed?: 'push' | 'replace';
}

/** Reads and writes the browser's URL, and numbers its entries so that a move can be undone. */
@Injectable({ providedIn: 'root' })
export class BrowserHistory {
  /** @internal Emits when the user has moved to another entry, as with Back or Forward. */
  readonly moves = new Subject<void>();
  /** @internal `withRouter` sets it once Angular Router has shown a page of its own. */
  declare readonly hasShownOtherPage?: boolean;
  /** @internal More state for each new entry, so that a feature needs no write of its own. */
  declare newState?: () => object;

  readonly #strategy = inject(LocationStrategy);
  readonly #prefix = inject(PREFIX);
  readonly #zone = inject(NgZone);
  readonly #window = inject(DOCUMENT).defaultView;
  #current: Visit = { position: this.#stamp()?.position ?? unknownPosition(), url: this.#url() };
  /** The entry of the page on show. */
  #settled = this.#current;
  #hasSettled = false;
  /** Whether the current entry was written for a navigation that has not finished. */
  #isUnfinished = false;
  /** Whether the last move began at the entry of the page on show, with that page's URL in it. */
  #hasLeftSettled = false;
  /** `history.length` after the last write or move. */
  #length?: number;
  /** `history.go()` is asynchronous, so work is queued here until the browser has undone a move. */
  #waiting?: (() => void)[];
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    this.#strategy.onPopState(() => this.#onMove());
    inject(DestroyRef).onDestroy(() => clearTimeout(this.#timer));
  }

  /** The address in the browser's URL, or the one that will be there once the browser allows it. */
  read(): string {
    const url = this.#waiting
      ? this.#settled.url
      : this.#current.owed
        ? this.#current.url
        : this.#url();
    const cut = (prefix?: string): string | undefined =>
      prefix ? cutPrefix(url, prefix) : undefined;
    return cut(this.#prefix()) ?? cut(this.#stamp()?.prefix) ?? url;
  }

  /** The `href` of a link to an address. In a signal, it tracks the navigation prefix. */
  href(address: string, prefix: string = this.#prefix()): string {
    return withoutOrigin(this.#strategy.prepareExternalUrl(joinPaths(prefix, address)));
  }

  /** The address that a URL inside the application names, if any. */
  addressAt(url: string): string | undefined {
    return cutPrefix(url, this.#prefix()) ?? url;
  }

  /**
   * @internal Puts an address in the URL. It replaces an entry that has the same address, or whose
   * navigation never finished. Under `withRouter` it returns the Router's answer: `true`, `false`,
   * or another address to go to.
   */
  write(address: string, replace: boolean): Observable<boolean | string> | undefined {
    this.#whenStill(() => {
      const isSame = isSameUrl(address, this.read());
      this.#put(joinPaths(this.#prefix(), address), !(replace || isSame || this.#isUnfinished));
      // After Back or Forward the entry belongs to an earlier page, so it must not be replaced.
      this.#isUnfinished ||= !isSame || !this.#hasSettled;
    });
    return undefined;
  }

  /** @internal Marks the current entry as that of the page on show. */
  settle(): void {
    this.#whenStill(() => {
      this.#settled = this.#current;
      this.#hasSettled = true;
      this.#isUnfinished = false;
    });
  }

  /** @internal Returns to the entry and the URL of the page on show. */
  restore(): void {
    this.#whenStill(() => {
      this.#isUnfinished = false;
      if (this.#current === this.#settled) return;
      this.#waiting = [];
      // Among the entries of an iframe, `history.go()` can end without any event.
      this.#later(() => this.#endUndo());
      this.#undo();
    });
  }

  #undo(): void {
    const distance = this.#settled.position - this.#current.position;
    if (distance && Math.abs(distance) < MAX_DISTANCE) this.#strategy.historyGo?.(distance);
    else this.#endUndo();
  }

  /** Where the entry of the page on show is out of reach, the page gets a new one. */
  #endUndo(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    this.#put(this.#settled.url, this.#settled.position !== this.#current.position);
    this.#settled = this.#current;
    waiting?.forEach((work) => this.#whenStill(work));
  }

  #onMove(): void {
    const left = this.#current;
    const url = this.#url();
    let position = this.#stamp()?.position;
    // A change of the fragment fires both `popstate` and `hashchange`. Ignore the second.
    if (url === left.url && (position ?? left.position) === left.position) return;

    // An entry has no number if a script has wiped its state, or if a fragment was typed just now.
    const isTyped =
      url.startsWith(`${left.url.split('#')[0]}#`) && this.#window?.history.length !== this.#length;
    position ??= this.#waiting
      ? this.#settled.position
      : isTyped
        ? left.position + 1
        : unknownPosition();
    this.#current = { position, url };
    this.#length = this.#window?.history?.length;
    this.#isUnfinished = false;

    if (this.#waiting) {
      // Keep what a script has made of that entry's URL.
      if (this.#hasLeftSettled && position === this.#settled.position)
        this.#settled = this.#current;
      // The undo falls short by one for each entry of an iframe on its way.
      return this.#undo();
    }
    clearTimeout(this.#timer);
    this.#hasLeftSettled = left === this.#settled && !left.owed;
    this.moves.next();
  }

  #whenStill(work: () => void): void {
    if (this.#waiting) this.#waiting.push(work);
    else work();
  }

  /** The writes that the browser refuses become one: of the last URL, in a new entry if any had one. */
  #put(url: string, isNew: boolean): void {
    const { position, owed } = this.#current;
    this.#current = { position, url, owed: isNew ? 'push' : (owed ?? 'replace') };
    this.#flush(MAX_RETRIES);
    if (ngDevMode && this.#current.owed && !owed) warnOfRefusal(url);
  }

  #flush(retries: number): void {
    const visit = this.#current;
    const isNew = visit.owed === 'push';
    clearTimeout(this.#timer);
    // The entry to be left has no number if no navigation has written it, or a script has wiped it.
    if (isNew && !this.#stamp()) this.#tryWrite(false, visit.position, this.#url());
    if (!this.#tryWrite(isNew, visit.position + +isNew, visit.url)) {
      if (retries) this.#later(() => this.#flush(retries - 1));
      return;
    }
    visit.position += +isNew;
    visit.url = this.#url();
    visit.owed = undefined;
    this.#length = this.#window?.history?.length;
    // A push drops the forward entries. If the page on show had one, it gets the new entry.
    if (isNew) this.#settled.position = Math.min(this.#settled.position, visit.position);
  }

  /** Past its limit on writes, or in a frame without a URL of its own, a browser throws or ignores one. */
  #tryWrite(isNew: boolean, position: number, url: string): boolean {
    const before = this.#strategy.getState();
    const traverser: Stamp = { position, prefix: this.#prefix() };
    const state = { ...this.newState?.(), ...(!isNew && (before as object)), traverser };
    try {
      this.#strategy[isNew ? 'pushState' : 'replaceState'](state, '', url, '');
    } catch {
      return false;
    }
    // A server keeps no state.
    return before === undefined || this.#strategy.getState() !== before;
  }

  /** Outside the zone, so that the application becomes stable meanwhile. */
  #later(work: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(work, PATIENCE));
  }

  #url(): string {
    const path = this.#strategy.path(true).replace(/^\/*/, '/');
    return cutPrefix(path, withoutOrigin(this.#strategy.getBaseHref())) ?? path;
  }

  #stamp(): Stamp | undefined {
    return (this.#strategy.getState() as { traverser?: Stamp } | null)?.traverser;
  }
}

/**
 * The number for an entry whose place is not known. It is far from all others, so that no undo
 * guesses its way, and leaves the document by mistake.
 */
function unknownPosition(): number {
  return Math.round(Math.random() * 1e12);
}

function warnOfRefusal(url: string): void {
  console.warn(
    `ngrx-traverser: The browser refused to write the URL ${url}, so it is tried again later. Either ` +
      'there were too many navigations, or this document is sandboxed, or its base href has another origin.',
  );
}

/** Without a `<base>` element, Angular takes the origin for the base href. */
function withoutOrigin(url: string): string {
  return url.replace(/^[a-z]+:\/\/[^/]*/, '');
}

/** The browser encodes some characters that were written plain, and a strategy may add a slash. */
function isSameUrl(written: string, read: string): boolean {
  const spelled = (url: string): string =>
    escapeAll(url.replace(/^([^?#]*)\/(?![^?#])/, '$1'), /[^\w%/?#]/gu);
  return written === read || spelled(written) === spelled(read);
}
