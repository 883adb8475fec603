import { WriterOptions } from './writer';

/**
 * Development only. Notes which options a Writer reads, and gives the function that warns of those
 * that it ignored although the write depends on them.
 */
export function watchOptions(options: WriterOptions, path: string): [WriterOptions, () => void] {
  const { query, replace, isEtagRequired: etag } = options;
  const needed = Object.entries({ query, replace, etag }).filter(([, value]) => value);
  const unread = new Set<string | symbol>(needed.map(([name]) => name));
  const watched = new Proxy(options, {
    get(target, name) {
      unread.delete(name);
      return Reflect.get(target, name);
    },
  });
  const warn = (): void =>
    unread.forEach((name) =>
      console.warn(
        `The Writer of ${path} ignored options.${String(name)}. Use it, or refuse the write.`,
      ),
    );
  return [watched, warn];
}
