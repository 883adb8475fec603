import { isFields } from '../shared/json';

const BATCH_PARAMS = ['b_start', 'b_size'];

/**
 * `@querystring-search` reads only the JSON in its `query` parameter, yet its batch links put
 * `b_start` beside that. So the batch's parameters move into the JSON.
 */
export function batchInQuery(written: string): string {
  const params = new URLSearchParams(written);
  const names = BATCH_PARAMS.filter((name) => /^\d+$/.test(params.get(name) ?? ''));
  const json = params.get('query') ?? '';
  // Plone decodes the JSON a second time, so a client may have encoded it twice.
  const isEncoded = /^%7B/i.test(json);
  const search = names.length ? parse(json, isEncoded) : undefined;
  if (!isFields(search)) return written;

  const batch = Object.fromEntries(names.map((name) => [name, Number(params.get(name))]));
  const merged = JSON.stringify({ ...search, ...batch });
  names.forEach((name) => params.delete(name));
  params.set('query', isEncoded ? encodeURIComponent(merged) : merged);
  return String(params);
}

function parse(json: string, isEncoded: boolean): unknown {
  try {
    return JSON.parse(isEncoded ? decodeURIComponent(json) : json);
  } catch {
    // Plone says what is wrong with it.
    return undefined;
  }
}
