export { injectIsStale } from './persistence/inject-is-stale';
export type { PersistenceOptions } from './persistence/options';
export { withPersistence } from './persistence/with-persistence';
export { withTabSync, type TabSyncOptions } from './tabs/with-tab-sync';
export { injectOutbox, type Outbox } from './writes/inject-outbox';
export type { OfflineWritesOptions } from './writes/options';
export { withOfflineWrites } from './writes/with-offline-writes';
