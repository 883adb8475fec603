import { HttpErrorResponse } from '@angular/common/http';
import { cutPrefix, joinPaths } from 'ngrx-traverser/extend';
import { parse } from './addresses';
import { TestingRequest } from './request';

type TestingCall = Pick<TestingRequest, 'method' | 'body'>;

/**
 * Contexts by address. A path also answers for the queries that are not listed. A function is called
 * for each request, with its query, and may give `undefined` for a 404. A call also gives it the
 * method and the body.
 */
export type TestingResources = Readonly<
  Record<
    string,
    | object
    | string
    | number
    | boolean
    | null
    | ((query: URLSearchParams, call?: TestingCall) => unknown)
  >
>;

/** What the testing backend holds. Values go in and out as JSON, so that none is shared or frozen. */
export class ResourceTable {
  private readonly values = new Map<string, unknown>();

  get(address: string, call?: TestingCall): unknown {
    const { query } = parse(address);
    const value = this.values.get(this.keyOf(address));
    return overWire(typeof value === 'function' ? value(new URLSearchParams(query), call) : value);
  }

  /** The key that answers for an address: its own if that is listed, and else its path. */
  keyOf(address: string): string {
    const { key, path } = parse(address);
    return this.values.has(key) ? key : path;
  }

  /** As `get`, but what is missing is a 404. */
  require(address: string, call?: TestingCall): unknown {
    const context = this.get(address, call);
    if (context === undefined) throw httpError(404, address);
    return context;
  }

  set(address: string, value: unknown): void {
    this.values.set(parse(address).key, typeof value === 'function' ? value : overWire(value));
  }

  /** Moves a path with its queries, and all that lies below it. */
  move(from: string, to: string): void {
    for (const [key, value] of [...this.values]) {
      const rest = cutPrefix(key, from);
      if (rest === undefined) continue;
      this.values.delete(key);
      this.values.set(joinPaths(to, rest), value);
    }
  }

  delete(isMeant: (key: string) => boolean): void {
    [...this.values.keys()].filter(isMeant).forEach((key) => this.values.delete(key));
  }
}

export function httpError(status: number, url: string, body?: unknown): HttpErrorResponse {
  return new HttpErrorResponse({ status, url, error: overWire(body) });
}

export function overWire(value: unknown): unknown {
  return value === undefined ? undefined : JSON.parse(JSON.stringify(value));
}
