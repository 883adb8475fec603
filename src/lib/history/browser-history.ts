import { LocationStrategy } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import { Observable, Subject } from 'rxjs';
import { cutPrefix, joinPaths } from '../address/address';
import { escapeAll } from '../address/encoding';
import { PREFIX } from './navigation-prefix';

/** What the library keeps in `history.state`, beside whatever else is there. */
interface Stamp {
  readonly position: number;
  /** The prefix that the URL was written with, which may have changed since. */
  readonly prefix: string;
}

interface Visit {
  readonly position: number;
  readonly url: string;
}

/** Reads and writes the browser's URL, and numbers its entries so that a move can be undone. */
@Injectable({ providedIn: 'root' })
export class BrowserHistory {
  /** @internal Emits when the user has moved to another entry, as with Back or Forward. */
  readonly moves = new Subject<void>();
  /** @internal `withRouter` sets it once Angular Router has shown a page of its own. */
  declare readonly hasShownOtherPage?: boolean;

  readonly #strategy = inject(LocationStrategy);
  readonly #prefix = inject(PREFIX);
  #current = this.#visit(this.#stamp()?.position ?? 0);
  /** The entry of the page on show. */
  #settled = this.#current;
  #hasSettled = false;
  /** Whether the current entry was written for a navigation that has not finished. */
  #isUnfinished = false;
  /** `history.go()` is asynchronous, so work is queued here until the browser has undone a move. */
  #waiting: (() => void)[] | undefined;

  constructor() {
    this.#strategy.onPopState(() => this.#onMove());
  }

  /** The address in the browser's URL. */
  read(): string {
    const inApplication = this.#withoutBase(this.#strategy.path(true));
    const cut = (prefix?: string): string | undefined =>
      prefix ? cutPrefix(inApplication, prefix) : undefined;
    return cut(this.#prefix()) ?? cut(this.#stamp()?.prefix) ?? inApplication;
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
      const url = joinPaths(this.#prefix(), address);
      const { position } = this.#current;
      const isSame = isSameUrl(address, this.read());
      if (replace || isSame || this.#isUnfinished) {
        this.#replace(position, url);
      } else {
        // The first entry has no number yet if no navigation has written it.
        if (!this.#stamp()) this.#replace(position, this.#withoutBase(this.#strategy.path(true)));
        // A push drops the forward entries. If the page on show had one, it gets the new entry.
        if (this.#settled.position > position)
          this.#settled = { ...this.#settled, position: position + 1 };
        this.#strategy.pushState(this.#stateAt(position + 1), '', url, '');
        this.#current = this.#visit(position + 1);
      }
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
      const distance = this.#settled.position - this.#current.position;
      this.#isUnfinished = false;
      if (distance) {
        this.#waiting = [];
        this.#strategy.historyGo?.(distance);
      } else if (this.#settled.url !== this.#current.url) {
        this.#replace(this.#current.position, this.#withoutBase(this.#settled.url));
      }
    });
  }

  #onMove(): void {
    const position = this.#stamp()?.position;
    const url = this.#strategy.path(true);
    // A change of the fragment fires both `popstate` and `hashchange`. Ignore the second.
    if (
      url === this.#current.url &&
      (position ?? this.#current.position) === this.#current.position
    )
      return;

    this.#current = this.#visit(position ?? this.#current.position + 1);
    // An entry without a number is new: the person typed a fragment, or followed a plain link to one.
    if (position === undefined) this.#replace(this.#current.position, this.#withoutBase(url));
    this.#isUnfinished = false;

    const waiting = this.#waiting;
    this.#waiting = undefined;
    if (waiting && position === this.#settled.position)
      waiting.forEach((work) => this.#whenStill(work));
    else this.moves.next();
  }

  #whenStill(work: () => void): void {
    if (this.#waiting) this.#waiting.push(work);
    else work();
  }

  #replace(position: number, url: string): void {
    const state = { ...(this.#strategy.getState() as object), ...this.#stateAt(position) };
    this.#strategy.replaceState(state, '', url, '');
    this.#current = this.#visit(position);
  }

  #withoutBase(location: string): string {
    const path = location.replace(/^\/*/, '/');
    return cutPrefix(path, withoutOrigin(this.#strategy.getBaseHref())) ?? path;
  }

  #visit(position: number): Visit {
    return { position, url: this.#strategy.path(true) };
  }

  #stamp(): Stamp | undefined {
    return (this.#strategy.getState() as { traverser?: Stamp } | null)?.traverser;
  }

  #stateAt(position: number): { traverser: Stamp } {
    return { traverser: { position, prefix: this.#prefix() } };
  }
}

/** Without a `<base>` element, Angular takes the origin for the base href. */
function withoutOrigin(url: string): string {
  return url.replace(/^[a-z]+:\/\/[^/]*/, '');
}

/** The browser encodes some characters of a query or a fragment that were written plain. */
function isSameUrl(written: string, read: string): boolean {
  const encoded = (url: string): string => escapeAll(url, /[^\w%/?#]/gu);
  return written === read || (/[?#]/.test(written) && encoded(written) === encoded(read));
}
