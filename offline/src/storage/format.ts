import { DBSchema, IDBPDatabase, IDBPTransaction, StoreNames } from 'idb';
import { TraverseError, ɵPlainWrite as PlainWrite } from 'ngrx-traverser';

// What is stored here must open in every later release. To change a shape, add a migration.

/** A key and its variant, which is empty without `withVariant`. */
export type RecordKey = [key: string, variant: string];

export interface ContextRecord {
  readonly key: string;
  readonly variant: string;
  readonly loadedAt: number;
  /** It is refreshed whatever its age. */
  readonly isOutdated: boolean;
  /** The context or the redirect, with the URL and the headers. */
  readonly json: string;
}

/** Kept apart from the contexts, so that eviction and cleans need not read those. */
export interface SizeRecord extends Pick<ContextRecord, 'key' | 'variant' | 'loadedAt'> {
  readonly bytes: number;
}

export interface Meta {
  /** Whose the contexts are: the user that a tab has learnt of last. */
  readonly owner: string;
  /** As `owner`, but a tab that merely opens logged out leaves it. Its login may be another tab's alone. */
  readonly login: string;
  /** The application's `version`. */
  readonly version: string;
  /** The size of all contexts. */
  readonly bytes: number;
}

/** A hash of each top-level field of a context. */
export type Digest = Readonly<Record<string, string>>;

/** A write that waits, or has failed and is not dismissed yet. */
export interface StoredWrite {
  /** Random. It is also the idempotency key. */
  readonly id: string;
  /** Its place in the queue, which the database gives it. */
  readonly order?: number;
  readonly owner: string;
  readonly write: PlainWrite;
  /** The version that it is based on. */
  readonly etag?: string;
  readonly isEtagRequired?: boolean;
  /** The resource as the person saw it, if it was loaded. */
  readonly seen?: Digest;
  /** The user's own earlier write has outdated `etag`, so `seen` must decide. */
  readonly isBehind?: boolean;
  /** The ids of earlier saves to the resource that it is not based on, so that it must not take their ETag. */
  readonly rivals?: readonly string[];
  /** One of those was accepted. Every later version holds that change, so it takes none. */
  readonly isOvertaken?: boolean;
  /** How often it may have reached the backend without an answer. It is stored before each try. */
  readonly sends?: number;
  /** The ETag that it was sent with. */
  readonly sentEtag?: string;
  readonly error?: TraverseError;
}

/** How a write left the queue, for the tabs that still show it. It holds nothing that was typed. */
export interface Ending {
  readonly id: string;
  readonly time: number;
  readonly order?: number;
  /** If not, it was dismissed. */
  readonly isAccepted: boolean;
  /** The key of what was added or moved. */
  readonly to?: string;
  readonly basedOn?: string;
  /** The new version, if that holds no change but this write's. */
  readonly etag?: string;
  /** The fields that it has changed. */
  readonly changed?: Digest;
}

export interface Schema extends DBSchema {
  contexts: { key: RecordKey; value: ContextRecord };
  sizes: { key: RecordKey; value: SizeRecord; indexes: { loadedAt: number } };
  meta: { key: 'meta'; value: Meta };
  writes: { key: number; value: StoredWrite };
  endings: { key: string; value: Ending; indexes: { time: number } };
}

type Upgrade = IDBPTransaction<Schema, StoreNames<Schema>[], 'versionchange'>;

/** The one at index N takes a database from version N to N + 1. None may drop a write. */
export const MIGRATIONS: readonly ((
  database: IDBPDatabase<Schema>,
  upgrade: Upgrade,
) => unknown)[] = [
  (database) => {
    const keyPath = ['key', 'variant'];
    database.createObjectStore('contexts', { keyPath });
    database.createObjectStore('sizes', { keyPath }).createIndex('loadedAt', 'loadedAt');
    database.createObjectStore('meta');
    database.createObjectStore('writes', { keyPath: 'order', autoIncrement: true });
    database.createObjectStore('endings', { keyPath: 'id' }).createIndex('time', 'time');
  },
];
