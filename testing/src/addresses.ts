import { ɵfailure, ɵmatches, ɵparsePattern } from 'ngrx-traverser';
import { Address, parseAddress } from 'ngrx-traverser/extend';

/** Reads an address that a test wrote. There is no page to make a relative one absolute. */
export function parse(written: string): Address {
  const address = parseAddress(written);
  if (written.startsWith('/') && !address.error) return address;
  const problem = address.error?.message ?? `The address "${written}" is relative.`;
  throw ɵfailure(900, `${problem} The testing backend takes paths that start with "/".`);
}

/** Tells whether a key is among those that an address, or a prefix that ends in `*`, stands for. */
export function matcher(written: string): (key: string) => boolean {
  const pattern = ɵparsePattern(written, parse);
  return (key) => ɵmatches(pattern, key);
}
