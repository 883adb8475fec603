import type { Page } from '@playwright/test';

/** Playwright keeps every tab focused, so this sends the events of leaving one and coming back. */
export async function returnToTab(page: Page): Promise<void> {
  await page.evaluate(() => {
    for (const type of ['blur', 'focus']) window.dispatchEvent(new FocusEvent(type));
  });
}
