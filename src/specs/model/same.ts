/** `JSON.stringify` and not `expect`, because fast-check shrinks by what is thrown. */
export function same(what: string, found: unknown, expected: unknown) {
  const text = (value: unknown) =>
    JSON.stringify(value, (_, part) =>
      part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort()) : part,
    );
  if (text(found) !== text(expected)) {
    throw new Error(`${what}: found ${text(found)}, expected ${text(expected)}`);
  }
}
