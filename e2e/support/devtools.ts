import type { Page } from '@playwright/test';

/** The parts of the devtools, found as a person would find them. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it would repeat the body
export function devtools(page: Page) {
  const panel = page.getByRole('dialog', { name: 'Traverser devtools' });
  return {
    panel,
    toggle: page.getByRole('button', { name: 'Traverser devtools' }),
    tab: (name: string) => panel.getByRole('tab', { name }),
    button: (name: string) => panel.getByRole('button', { name, exact: true }),
    keys: panel.getByRole('rowheader').getByRole('code'),
    rows: panel.locator('tbody tr'),
  };
}
