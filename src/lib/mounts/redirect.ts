import { Stored } from '../actions/internal-actions';
import { Address, viewSuffix } from '../address/address';
import { badAddress } from '../address/parse';
import { Addresses } from './addresses';
import { Answer } from './answer';

/**
 * A Resolver's answer that sends the reader to another address. The old query is dropped. Only a
 * navigation of the page follows it to another site.
 *
 * @param to an address, or an http or https URL. Below a mount, a path is without the mount's prefix.
 * @param options with `permanent` a server answers 301, and otherwise 302
 *
 * @example
 * withResolver((path) => inject(Api).find(path).pipe(map((page) => (page.to ? redirect(page.to) : page))))
 */
export function redirect(
  to: string,
  { permanent = false }: { readonly permanent?: boolean } = {},
): Answer<undefined> {
  return new Redirect(to, permanent);
}

class Redirect extends Answer<undefined> {
  readonly #isPermanent: boolean;

  constructor(to: string, isPermanent: boolean) {
    super(undefined, undefined, undefined, to);
    this.#isPermanent = isPermanent;
  }

  override toEntry(asked: Address, addresses: Addresses): Stored {
    const to = this.location;
    if (typeof to !== 'string' || !to.trim())
      throw refusal(badAddress(String(to), 'is no target for a redirect'));
    const found = addresses.parseLocation(to.trim(), asked);
    if (found.error && !found.external) throw refusal(found);
    const movedTo = found.external
      ? { ...found, external: checkedUrl(found.external) }
      : addresses.forView(found, found.viewPath || viewSuffix(asked.key).slice(3));
    return { key: asked.key, movedTo, isPermanent: this.#isPermanent };
  }
}

/** The target may be an editor's text, and a `javascript:` URL would run as script. */
function checkedUrl(written: string): string {
  const absolute = written.replace(/^\/\//, 'https://');
  const url = URL.canParse(absolute) ? new URL(absolute) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url.href;
  throw refusal(badAddress(written, 'is no http or https URL, so a redirect cannot lead there'));
}

/** With a status it counts as bad data, and not as a bug to report. */
function refusal({ error }: Address): unknown {
  return { ...error, status: 0 };
}
