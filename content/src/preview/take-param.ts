import { PlatformLocation } from '@angular/common';

/** Removes a parameter from the browser's URL, and gives its value. All else stays as it was written. */
export function takeParam(location: PlatformLocation, name: string): string | undefined {
  let value: string | undefined;
  const isOther = (pair: string): boolean => {
    const found = new URLSearchParams(pair).get(name);
    value ||= found ?? undefined;
    return found === null;
  };
  const without = (text: string): string =>
    text.replace(/\?([^#]*)/, (_, query: string) => {
      const rest = query.split('&').filter(isOther).join('&');
      return rest && `?${rest}`;
    });

  // Under `HashLocationStrategy` the query may be in the fragment.
  const ending = without(location.search) + without(location.hash);
  if (!value) return undefined;
  location.replaceState(location.getState(), '', location.href.replace(/[?#].*/s, '') + ending);
  return value;
}
