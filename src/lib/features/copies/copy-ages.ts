import { News } from './change-copy';

/** Something that happened to a resource, for its copies to take. */
export type CopyEvent = { readonly resource: string; readonly time: number } & (
  | { readonly kind: 'changed'; readonly news: News; readonly date?: number }
  | { readonly kind: 'moved'; readonly relocate: (resource: string) => string | undefined }
  | { readonly kind: 'deleted'; readonly covers: (resource: string) => boolean }
);

/** With a request that never ends, the oldest events are dropped. */
const MAX_EVENTS = 1000;

/** Knows how old each copy is, so that older data never replaces newer. */
export class CopyAges {
  /** When each request that is under way began, the oldest first. An answer is as old as its request. */
  readonly #requests = new Map<string, { readonly id: number; readonly time: number }>();
  /** By holder: the time of its context, and of each copy that has changed since. */
  readonly #holders = new Map<string, { readonly time: number; copies?: Map<string, number> }>();
  /** What has happened since the oldest of those requests began. Its answer may know none of it. */
  #events: CopyEvent[] = [];
  #last = 0;

  /** Milliseconds since the epoch, but never the same twice. */
  now(): number {
    return (this.#last = Math.max(Date.now(), this.#last + 0.001));
  }

  /** Notes the request that a key has now, or that it has none. */
  setRequest(key: string, id: number | undefined): void {
    if (this.#requests.get(key)?.id === id) return;
    this.#requests.delete(key);
    if (id) this.#requests.set(key, { id, time: this.now() });
  }

  askedAt(key: string, id: number): number | undefined {
    const request = this.#requests.get(key);
    return request?.id === id ? request.time : undefined;
  }

  setHolder(key: string, time: number | undefined): void {
    if (time === undefined) this.#holders.delete(key);
    else this.#holders.set(key, { time });
  }

  has(key: string): boolean {
    return this.#holders.has(key);
  }

  /** Whether an event is newer than a holder's copy. If so, the copy now counts as that new. */
  admit(key: string, resource: string, time: number): boolean {
    const holder = this.#holders.get(key);
    if (!holder || time <= (holder.copies?.get(resource) ?? holder.time)) return false;
    (holder.copies ??= new Map()).set(resource, time);
    return true;
  }

  since(time: number): CopyEvent[] {
    return this.#events.filter((event) => event.time > time);
  }

  remember(events: readonly CopyEvent[]): void {
    const [oldest] = this.#requests.values();
    this.#events = oldest ? [...this.since(oldest.time), ...events].slice(-MAX_EVENTS) : [];
  }
}
