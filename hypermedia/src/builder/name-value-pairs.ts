import { HttpHeaders, HttpParams } from '@angular/common/http';

type Scalar = string | number | boolean | Date;
type Parameter =
  Scalar | null | undefined | readonly Parameter[] | { readonly [name: string]: Parameter };

/** The parameters of a query or a form. `{ a: { b: 1 } }` is sent as `a[b]=1`. */
export type Query = HttpParams | Readonly<Record<string, Parameter>>;

type Pair = [name: string, values: string[]];

function isScalar(value: Parameter): value is Scalar {
  if (typeof value !== 'object') return value !== undefined;
  // An object with a text of its own, such as a Date or a URL, is one value.
  return !!value && !Array.isArray(value) && !!value.toString && value.toString !== {}.toString;
}

function toText(value: Scalar): string {
  return value instanceof Date ? value.toISOString() : String(value);
}

function flatten(name: string, value: Parameter): Pair[] {
  if (value == null) return [];
  if (isScalar(value)) return [[name, [toText(value)]]];
  const given = Object.values<Parameter>(value).filter((each) => each != null);
  if (Array.isArray(value) && given.every(isScalar)) return [[name, given.map(toText)]];
  return Object.entries<Parameter>(value).flatMap(([key, each]) =>
    flatten(`${name}[${key}]`, each),
  );
}

/** Headers or parameters, in any of the forms that the options take. A string is an encoded form. */
export function valuesByName(source?: HttpHeaders | Query | string): Pair[] {
  const list = typeof source === 'string' ? new URLSearchParams(source) : source;
  if (
    list instanceof HttpHeaders ||
    list instanceof HttpParams ||
    list instanceof URLSearchParams
  ) {
    return [...new Set(list.keys())].map((name) => [name, list.getAll(name) ?? []]);
  }
  return Object.entries(list ?? {}).flatMap(([name, value]) => flatten(name, value));
}
