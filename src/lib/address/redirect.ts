import { namesView } from './absolute';
import { Address, formatAddress, splitAddress, viewSuffix } from './address';
import { parseAddress } from './parse';

/** The address after a redirect. It keeps the tiles, and the view and the fragment unless `moved` has its own. */
export function redirected(asked: Address, moved: Address): Address {
  return {
    ...moved,
    viewPath: moved.viewPath || asked.viewPath,
    fragment: moved.fragment || asked.fragment,
    tiles: asked.tiles,
  };
}

/**
 * The address after a guard's redirect. It keeps any view, query or fragment that the guard omits.
 *
 * @param named the answer, parsed
 */
export function redirectedByGuard(asked: Address, answer: string, named: Address): Address {
  if (named.error) return named;
  const [path, query, fragment] = splitAddress(answer.trim());
  const ending = fragment === undefined ? asked.fragment : named.fragment;
  // Another path with a query of its own, as in `/login?next=…`, is another page, so it does not get the view.
  const isOtherPage = !!query && named.path !== asked.path;
  const kept = parseAddress(
    formatAddress({
      ...named,
      viewPath: isOtherPage || path.split('/').some(namesView) ? named.viewPath : asked.viewPath,
      query: query === undefined ? asked.query : named.query,
      fragment: ending,
    }),
  );
  // Keeping the view or the query may lead straight back to the address that the guard refused.
  const leadsBack =
    kept.key + viewSuffix(asked.key) === asked.key && kept.viewPath === asked.viewPath;
  return leadsBack ? { ...named, fragment: ending } : kept;
}
