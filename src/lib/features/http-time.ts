/** RFC 9111 caps larger numbers here, so that sums of them stay finite. */
const MAX_SECONDS = 2_147_483_648;

/** The milliseconds that a header gives in whole seconds. Of a repeated header the first counts. */
export function parseSeconds(text: string | null | undefined): number | undefined {
  const digits = /^\s*(\d+)\s*(,|$)/.exec(text ?? '')?.[1];
  return digits ? Math.min(Number(digits), MAX_SECONDS) * 1000 : undefined;
}

/** The time that an HTTP date gives. Of a repeated header the first counts. */
export function parseHttpDate(text: string | null | undefined): number | undefined {
  // `Date.parse` would take "3600" for a year, and a date that names no zone for local time.
  const first = /^\s*([a-z]+,)?[^,]*\d\d:\d\d:\d\d[^,]*/i.exec(text ?? '')?.[0].trim();
  if (!first) return undefined;
  const time = Date.parse(/ \d\d:\d\d:\d\d( \d{4})?$/.test(first) ? `${first} GMT` : first);
  return Number.isNaN(time) ? undefined : time;
}
