import { type BrowserContext, chromium, type LaunchOptions } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A browser profile on disk, which outlives the processes that run on it. */
export class Profile {
  private readonly folder = mkdtempSync(join(tmpdir(), 'traverser-profile-'));
  private context?: BrowserContext;

  constructor(private readonly options: LaunchOptions) {}

  async start(): Promise<BrowserContext> {
    return (this.context = await chromium.launchPersistentContext(this.folder, this.options));
  }

  async quit(): Promise<void> {
    await this.context?.close();
  }

  /** Ends the browser's process with no chance to write anything. */
  async kill(): Promise<void> {
    const { context } = this;
    const session = await context?.browser()?.newBrowserCDPSession();
    if (!context || !session) throw new Error('The browser has not been started.');
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const browser = processInfo.find(({ type }) => type === 'browser');
    if (!browser) throw new Error('The browser does not tell its process.');
    const closed = context.waitForEvent('close');
    process.kill(browser.id, 'SIGKILL');
    await closed;
  }

  async remove(): Promise<void> {
    await this.quit();
    rmSync(this.folder, { recursive: true, maxRetries: 5 });
  }
}
