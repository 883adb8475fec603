import { Address } from '../address/address';
import { redirected } from '../address/redirect';
import { MAX_REDIRECTS, tooManyRedirects } from '../errors/traverse-error';
import { Entry } from '../reducers/entry';
import { andThen, Later } from '../async/later';

/**
 * Visits an address, and then each one that a visit leads to. It gives the last of them. A loop, or
 * a way out of the application, gives the first address with an error and no key.
 *
 * @param visit gives the next address, or nothing at the end. If it emits again, the chain goes on from there.
 */
export function followRedirects(
  start: Address,
  visit: (address: Address, from?: Address) => Address | undefined,
): Address;
export function followRedirects(
  start: Address,
  visit: (address: Address, from?: Address) => Later<Address | undefined>,
): Later<Address>;
export function followRedirects(
  start: Address,
  visit: (address: Address, from?: Address) => Later<Address | undefined>,
): Later<Address> {
  const step = (address: Address, count: number, from?: Address): Later<Address> =>
    andThen(visit(address, from), (next) => {
      if (!next) return address;
      if (count < MAX_REDIRECTS && !next.external) return step(next, count + 1, address);
      return { ...start, key: '', error: next.error ?? tooManyRedirects(start.path) };
    });
  return step(start, 0);
}

/** Where the entry of an address redirects to, with the view and the fragment that were asked for. */
export function redirectOf(entry: Entry | undefined, asked: Address): Address | undefined {
  return entry?.movedTo && !entry.error ? redirected(asked, entry.movedTo) : undefined;
}
