import { hashKey, Query, QueryClient } from '@tanstack/query-core';
import {
  experimental_createQueryPersister,
  PersistedClient,
  Persister,
  persistQueryClient,
  persistQueryClientSave,
  persistQueryClientSubscribe,
} from '@tanstack/query-persist-client-core';
import { IDBPDatabase, openDB } from 'idb';
import { queryKeyOf } from '../../peer/queries';
import { Context } from '../../shared/context';
import { StoringContender } from '../scenarios';

const STORE = 'values';
const CLIENT = 'client';

function openDatabase(): Promise<IDBPDatabase> {
  return openDB('peer', 1, { upgrade: (database) => database.createObjectStore(STORE) });
}

const hashOf = (path: string): string => hashKey(queryKeyOf(path));

function cache(client: QueryClient, contexts: readonly Context[]): void {
  contexts.forEach((context) => client.setQueryData(queryKeyOf(context.title), context));
}

function rename(client: QueryClient, path: string, title: string): void {
  client.setQueryData<Context>(queryKeyOf(path), (old) => old && { ...old, title });
}

/** `persistQueryClient` with the IndexedDB persister of TanStack's manual: one record for all. */
export async function persistWholeClient(client: QueryClient): Promise<StoringContender> {
  const database = await openDatabase();
  const read = (): Promise<PersistedClient | undefined> => database.get(STORE, CLIENT);
  const persister: Persister = {
    persistClient: async (persisted) => void (await database.put(STORE, persisted, CLIENT)),
    restoreClient: read,
    removeClient: () => database.delete(STORE, CLIENT),
  };
  const options = { queryClient: client, persister };
  const [unsubscribe, restored] = persistQueryClient(options);
  await restored;

  const queries = async (): Promise<PersistedClient['clientState']['queries']> =>
    (await read())?.clientState.queries ?? [];
  return {
    seed: async (contexts) => {
      // Or it would store the whole cache again for each key.
      unsubscribe();
      cache(client, contexts);
      await persistQueryClientSave(options);
      persistQueryClientSubscribe(options);
    },
    update: (path, title) => rename(client, path, title),
    countStored: async () => (await queries()).length,
    readStored: async (path) => {
      const hash = hashOf(path);
      return (await queries()).find(({ queryHash }) => queryHash === hash)?.state.data as Context;
    },
  };
}

/** The experimental persister: a record a query. It stores `setQueryData` only when told to. */
export async function persistEachQuery(client: QueryClient): Promise<StoringContender> {
  // Not awaited, so that the application starts meanwhile.
  const database = openDatabase();
  const { persisterFn, persistQuery, retrieveQuery } = experimental_createQueryPersister({
    storage: {
      getItem: async (key) => (await database).get(STORE, key),
      setItem: async (key, value) => (await database).put(STORE, value, key),
      removeItem: async (key) => (await database).delete(STORE, key),
    },
  });
  client.setDefaultOptions({
    queries: { ...client.getDefaultOptions().queries, persister: persisterFn },
  });

  // `persistQueryByKey` would scan the cache.
  const store = (path: string): Promise<void> =>
    persistQuery(client.getQueryCache().get(hashOf(path)) as Query);
  return {
    seed: async (contexts) => {
      cache(client, contexts);
      await Promise.all(contexts.map(({ title }) => store(title)));
    },
    update: (path, title) => {
      rename(client, path, title);
      void store(path);
    },
    countStored: async () => (await database).count(STORE),
    readStored: (path) => retrieveQuery<Context>(hashOf(path)),
  };
}
