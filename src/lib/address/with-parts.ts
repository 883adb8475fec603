import { failure } from '../errors/failure';
import { Address, formatAddress } from './address';
import { escapeAll } from './encoding';
import { parseAddress } from './parse';

type QueryValue = string | number | boolean | null | undefined;

/** Parts of an address, as plain text. One that is given replaces the address's own. */
export interface AddressParts {
  /** A view's name, and any subpath after a `/`. */
  readonly view?: string;
  /** An array repeats its name. `null` and `undefined` are left out. */
  readonly query?: Readonly<Record<string, QueryValue | readonly QueryValue[]>>;
  readonly fragment?: string;
}

/** Replaces parts of an address. It encodes them, so that a `?`, `&` or `#` in one stays plain text. */
export function withParts(address: Address, { view, query, fragment }: AddressParts): Address {
  if (address.error) return address;
  return parseAddress(
    formatAddress({
      ...address,
      viewPath: view == null ? address.viewPath : encodeView(view),
      query: query == null ? address.query : encodeQuery(query),
      fragment: fragment == null ? address.fragment : encode(fragment),
    }),
  );
}

function encodeView(view: string): string {
  if (/^(@@|\/)|\/\.\.?(\/|$)/.test(view)) {
    throw failure(
      400,
      ngDevMode && `"${view}" names no view. Leave out a leading "@@" or "/", and "." or "..".`,
    );
  }
  return view.split('/').map(encode).join('/');
}

function encodeQuery(query: NonNullable<AddressParts['query']>): string {
  const isRecord = [Object.prototype, null].includes(Object.getPrototypeOf(query));
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value == null ? [] : [[name, value] as const])),
  );
  if (!isRecord || pairs.some(([, value]) => Object(value) === value)) {
    throw failure(
      401,
      ngDevMode && 'A query must be a plain object of strings, numbers, booleans or lists.',
    );
  }
  return pairs.map((pair) => pair.map(encode).join('=')).join('&');
}

function encode(text: QueryValue): string {
  return escapeAll(String(text), /[^\w.~-]/gu);
}
