import { isFields, listAt, numberAt } from '../shared/json';

/** The items on a page: the page itself, or the one list beside `total_count`, whatever its name. */
export function itemsOf(page: unknown): readonly unknown[] | undefined {
  // GitHub answers 204 for some lists of an empty repository, such as its contributors.
  if (page === null) return [];
  if (!isFields(page)) return listAt(page);
  // A comparison also lists its files, but only its commits are paged.
  if (numberAt(page, 'total_commits') !== undefined) return listAt(page, 'commits');
  const lists = 'total_count' in page ? Object.values(page).filter(Array.isArray) : [];
  return lists.length === 1 ? lists[0] : listAt(page, 'items');
}
