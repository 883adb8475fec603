import { inject, Injectable, InjectionToken, Signal } from '@angular/core';
import { Traverse } from '../actions/navigation-actions';
import { Address, formatAddress } from '../address/address';
import { Runtime } from '../effects/runtime';
import { BrowserHistory } from '../history/browser-history';
import { Addresses } from '../mounts/addresses';
import { Mounts } from '../mounts/mounts';
import { TraversalStore } from '../store/traversal-store';
import { Regions } from '../views/regions';

/** URLs that run what they hold. */
const SCRIPT_URL = /^(javascript|vbscript|data):/i;

/** When a link loads its resource ahead: on hover, focus or touch; also on coming into view; never. */
export type PrefetchMode = 'intent' | 'visible' | 'none';

/** What the two link directives have in common. */
export interface Link {
  readonly address: Signal<Address | undefined>;
  readonly prefetch: Signal<PrefetchMode | undefined>;
}

/** Is told of each new link, in the link's injection context. */
export const LINK_WATCHER = /* @__PURE__ */ new InjectionToken<{
  watch(link: Link, element: Element): void;
}>('LINK_WATCHER');

/** Gives the external address of a file or a feed in the mount that provides it. */
export const FILE_ADDRESS = /* @__PURE__ */ new InjectionToken<
  (address: Address) => Address | undefined
>('FILE_ADDRESS');

/** What every link needs, in one service, so that a page of a thousand links injects little. */
@Injectable({ providedIn: 'root' })
export class Links {
  readonly watcher = inject(LINK_WATCHER, { optional: true });

  readonly #store = inject(TraversalStore);
  readonly #addresses = inject(Addresses);
  readonly #mounts = inject(Mounts);
  readonly #history = inject(BrowserHistory);
  readonly #page = inject(Regions).page.address;

  constructor() {
    inject(Runtime);
  }

  /** In a signal, this tracks the page only where the address is relative. */
  addressOf(text: string | null | undefined): Address | undefined {
    return text == null ? undefined : this.orFile(this.#addresses.parse(text, this.#page));
  }

  /** The same address, but an external one where it is a file or a feed. */
  orFile(address: Address): Address {
    return this.#mounts.provided(address.path, FILE_ADDRESS)?.(address) ?? address;
  }

  hrefOf(address: Address | undefined): string | null {
    if (address?.external) return SCRIPT_URL.test(address.external) ? null : address.external;
    return address ? this.#history.href(formatAddress(address)) : null;
  }

  follow(text: string, event: Event): void {
    event.preventDefault();
    this.#store.dispatch(new Traverse(text, {}));
  }
}

/** Whether a click asks for nothing special, such as a new tab, and nobody has handled it. */
export function isPlainClick(event: Event): boolean {
  const { button, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = event as MouseEvent;
  return !(button || ctrlKey || metaKey || shiftKey || altKey || defaultPrevented);
}

/** Whether the browser would open an anchor in this very window. */
export function opensHere(anchor: Element): boolean {
  return (
    !anchor.hasAttribute('download') && /^(_self)?$/i.test(anchor.getAttribute('target') ?? '')
  );
}
