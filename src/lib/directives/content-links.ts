import { Directive, ElementRef, inject, input, NgZone } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { merge } from 'rxjs';
import { Address, cutPrefix, formatPath, joinPaths, ROOT } from '../address/address';
import { elementsBelow, entriesInto } from '../dom/shadow-dom';
import { Addresses } from '../mounts/addresses';
import { BACKEND_BASE_URL, injectFullUrl } from '../mounts/base-url';
import { Mounts } from '../mounts/mounts';
import { TraversalStore } from '../store/traversal-store';
import { VIEW_SCOPE } from '../views/view-scope';
import { isPlainClick, Links, opensHere } from './links';

/** Lends an origin to addresses, so that `URL` can resolve against them. */
const ORIGIN = 'http://traverser.invalid';

const XLINK = 'http://www.w3.org/1999/xlink';

/**
 * Makes the plain anchors in an element navigate by traversal, as those in a backend's HTML should.
 *
 * @example
 * <article traverseLinks [traverseLinksExclude]="['/media']" [innerHTML]="context().body"></article>
 */
@Directive({ selector: '[traverseLinks]', host: { '(click)': 'onClick($event)' } })
export class TraverserContentLinks {
  /** Prefixes of paths or of full URLs that stay with the browser, by whole segments. */
  readonly traverseLinksExclude = input<string | readonly string[]>([]);
  /** The address that the HTML came from, where that is not the context of the view around it. */
  readonly traverseLinksBase = input<string | null | undefined>();

  private readonly store = inject(TraversalStore);
  private readonly addresses = inject(Addresses);
  private readonly mounts = inject(Mounts);
  private readonly links = inject(Links);
  private readonly scope = inject(VIEW_SCOPE, { optional: true });
  private readonly fullUrl = injectFullUrl();
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly rewritten = new WeakMap<Element, { from: string; to: string } | undefined>();

  constructor() {
    const entries = merge(
      entriesInto(this.element, 'pointerover'),
      entriesInto(this.element, 'focusin'),
    ).pipe(takeUntilDestroyed());
    inject(NgZone).runOutsideAngular(() => entries.subscribe((event) => this.prepare(event)));
  }

  protected onClick(event: Event): void {
    const text = this.prepare(event);
    if (text !== undefined && isPlainClick(event)) this.links.follow(text, event);
  }

  private prepare(event: Event): string | undefined {
    const anchor = [...elementsBelow(this.element, event), this.element].find((element) =>
      element.matches('a[*|href], area[href]'),
    );
    if (!anchor || (anchor as HTMLElement).isContentEditable) return undefined;
    return this.ɵcorrect(anchor);
  }

  /**
   * Gives the address that a plain click on an anchor leads to, if any. It corrects the `href` too,
   * or a new tab would get the backend's JSON, or a path relative to `<base>`.
   */
  ɵcorrect(anchor: Element): string | undefined {
    // Older SVG has `xlink:href`. A plain `href`, once it is set below, wins over that.
    const href = (anchor.getAttribute('href') ?? anchor.getAttributeNS(XLINK, 'href')) as string;
    const known = this.rewritten.get(anchor);
    const written = known?.to === href ? known.from : href;

    const relative = this.resolveRelative(written.trim());
    const url = this.fullUrl(written);
    const text = relative ?? this.resolveFromRoot(written.trim()) ?? url;
    const address = this.addresses.parse(text);
    if (!text || address.external) return undefined;

    const own = this.links.hrefOf(address) as string;
    const isExcluded = this.isExcluded(address, relative ? this.fullUrl(own) : url);
    // `#part` is a place on this page, whatever the page's name.
    const file = isExcluded || written[0] === '#' ? undefined : this.links.orFile(address).external;
    const isPage = !file && !isExcluded && !anchor.matches('[download], [rel~="external" i]');
    const to = file ?? own;
    if ((isPage || relative || file) && !address.error && to !== href) {
      this.rewritten.set(anchor, { from: written, to });
      anchor.setAttribute('href', to);
    }
    return isPage && opensHere(anchor) ? text : undefined;
  }

  /** An anchor that a server has corrected takes after its twin, or it would be corrected again. */
  ɵadopt(anchor: Element, twin: Element): void {
    this.rewritten.set(anchor, this.rewritten.get(twin));
  }

  /** As in a browser, and unlike in `traverseTo`, a bare name is a sibling. */
  private resolveRelative(href: string): string | undefined {
    // The element is in this document, wherever its HTML came from.
    if (href[0] === '#') return href === '#' ? '#top' : href;
    if (/^[/\\]/.test(href)) return undefined;
    try {
      const url = new URL(href, ORIGIN + this.baseFor(href));
      return url.origin === ORIGIN ? url.pathname + url.search + url.hash : undefined;
    } catch {
      return undefined;
    }
  }

  /** A backend knows nothing of its mount, so its `/a` is that mount's `a`. */
  private resolveFromRoot(href: string): string | undefined {
    // Outside a view the HTML is the application's own.
    if (!/^\/(?![/\\\s])/.test(href) || !(this.scope || this.traverseLinksBase())) return undefined;
    const { path } = this.base();
    const mount = this.mounts.of(path);
    const isInMount = (text: string): boolean => {
      const address = this.addresses.parse(text);
      return !address.external && this.mounts.of(address.path) === mount;
    };

    // A backend that lies below a path, such as `/plone`, writes that path into its links.
    const baseUrl = this.mounts.provided(path, BACKEND_BASE_URL);
    const origin = baseUrl && /^https?:\/\/[^/]+(?=\/.)/.exec(this.fullUrl(baseUrl))?.[0];
    if (origin && isInMount(origin + href)) return origin + href;
    if (mount === this.mounts.root || isInMount(this.fullUrl(href))) return undefined;
    const url = new URL(href, ORIGIN);
    return joinPaths(mount.at, url.pathname) + url.search + url.hash;
  }

  /** The address that the HTML came from. */
  private base(): Address {
    const given = this.traverseLinksBase();
    const shown = this.scope?.snapshot().address ?? this.store.state.page ?? ROOT;
    return given ? this.addresses.parse(given, () => shown) : shown;
  }

  private baseFor(href: string): string {
    const given = this.traverseLinksBase();
    const base = this.base();
    if (!href || href[0] === '?') return formatPath(base);
    // A key has no final slash, but the links of a folder that has one start inside it.
    const isFolder = [given, this.store.entry(base.key)?.url].some((url) =>
      /^[^?#]*\/([?#]|$)/.test(url ?? ''),
    );
    return isFolder ? base.path.replace(/\/?$/, '/') : base.path;
  }

  private isExcluded({ path }: Address, url: string): boolean {
    return [this.traverseLinksExclude()]
      .flat()
      .filter(Boolean)
      .some((prefix) => cutPrefix(path, prefix) ?? cutPrefix(url, this.fullUrl(prefix) || prefix));
  }
}
