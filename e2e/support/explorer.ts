import type { Locator, Page } from '@playwright/test';

/** The parts of the file explorer, found as a person would find them. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it would repeat the body
export function explorer(page: Page) {
  const nav = (name: string): Locator => page.getByRole('navigation', { name });
  const main = page.getByRole('main');
  return {
    main,
    /** The name of the entry on show. */
    title: main.getByRole('heading', { level: 1 }).first(),
    source: main.getByRole('region', { name: 'Source' }),
    item: (name: string) => main.getByRole('table').getByRole('link', { name, exact: true }),
    filter: main.getByRole('searchbox', { name: 'Filter' }),
    /** The link that opens an entry in the side panel. */
    opener: (name: string) => main.getByRole('link', { name: `Side panel: ${name}`, exact: true }),
    panel: page.getByRole('region', { name: 'Side panel' }),
    breadcrumbs: nav('Breadcrumbs').getByRole('link'),
    siblings: nav('Siblings').getByRole('listitem').getByRole('link'),
    pager: nav('Pages'),
    tab: (name: string) => nav('Views').getByRole('link', { name }),
    details: page.getByRole('region', { name: 'Details' }),
    refresh: page.getByRole('button', { name: 'Refresh' }),
  };
}
