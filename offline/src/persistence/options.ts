import { InjectionToken } from '@angular/core';

/** What is stored, and for how long. */
export interface PersistenceOptions {
  /** For how many milliseconds after its load a context is kept; 7 days by default. */
  readonly maxAge?: number;
  /** The size of all contexts, at two bytes a character; 50 MB by default. The oldest go first. */
  readonly maxBytes?: number;
  /** Change it when contexts change their shape. The stored ones are then dropped, but no write is. */
  readonly version?: string | number;
  /** Gives false for a context that must not be stored. For a redirect, the context is `{}`. */
  readonly when?: (key: string, context: unknown) => boolean;
}

export interface Settings extends Required<Omit<PersistenceOptions, 'version'>> {
  readonly version: string;
}

export const SETTINGS = /* @__PURE__ */ new InjectionToken<Settings>('PERSISTENCE_SETTINGS');
