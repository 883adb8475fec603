/**
 * @template K, V
 * @param {(key: K) => V} make
 * @returns {(key: K) => V} a function that calls `make` once for each key
 */
export function memoize(make) {
  const made = new Map();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key);
}
