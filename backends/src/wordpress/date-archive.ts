/** What the REST API needs to list the posts of `/2024`, `/2024/03` or `/2024/03/01`. */
export function dateRangeOf(
  path: string,
): { readonly title: string; readonly after: string; readonly before: string } | undefined {
  if (!/^\/[1-9]\d{3}(\/\d\d?){0,2}$/.test(path)) return undefined;
  const parts = path.slice(1).split('/').map(Number);
  const title = parts.map((part) => String(part).padStart(2, '0')).join('-');
  const start = timeOf(parts);
  // `Date` would make January of a 13th month.
  if (!written(start).startsWith(title)) return undefined;
  const end = timeOf(parts.map((part, index) => (index === parts.length - 1 ? part + 1 : part)));
  // Both ends are exclusive.
  return { title, after: written(start - 1000), before: written(end) };
}

function timeOf([year, month = 1, day = 1]: readonly number[]): number {
  return Date.UTC(year, month - 1, day);
}

/** Without a zone, WordPress takes the site's. */
function written(time: number): string {
  return new Date(time).toISOString().slice(0, 19);
}
