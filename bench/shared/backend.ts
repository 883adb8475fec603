import { Context, contextFor } from './context';

/** What the runner decides before the application starts. */
export interface Settings {
  readonly maxEntries?: number;
  readonly latency?: number;
  readonly prefetch?: boolean;
  /** How the view of a `Page` gets its context. By default it has an input. */
  readonly reader?: 'signal' | 'observable' | 'blocks';
  /** What the application in `features/` turns on. */
  readonly feature?: 'copies' | 'keep-alive';
  /** Whether the peer stores a record for each query, and not one for all. */
  readonly persistsEachQuery?: boolean;
}

export const settings: Settings = (globalThis as { settings?: Settings }).settings ?? {};

/** The same backend for both sides. Without latency it answers in a microtask. */
export const backend = {
  requests: 0,

  get(path: string): Promise<Context> {
    this.requests++;
    const context = contextFor(path);
    if (!settings.latency) return Promise.resolve(context);
    return new Promise((resolve) => setTimeout(resolve, settings.latency, context));
  },
};
