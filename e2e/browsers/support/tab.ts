import { expect } from '@playwright/test';
import type { Send } from './webdriver';

/** WebDriver's codes for keys. */
export const Key = { Tab: '\uE004', Enter: '\uE007' };

const ELEMENT_ID = 'element-6066-11e4-a52e-4f735466cecf';
const PATIENCE = { timeout: 20_000, intervals: [25, 50, 100] };

/** A tab of a browser. What reads it is a bound function, for `expect.poll(tab.path)`. */
export class Tab {
  constructor(
    readonly send: Send,
    private readonly origin: string,
  ) {}

  /** The URL without its origin. */
  readonly path = (): Promise<string> =>
    this.evaluate(() => location.href.slice(location.origin.length));
  readonly title = (): Promise<string> => this.evaluate(() => document.title);
  readonly scrollY = (): Promise<number> => this.evaluate(() => Math.round(scrollY));

  /** Loads a path or a URL, and waits for hydration. */
  async goto(url: string): Promise<void> {
    await this.send('POST', '/url', { url: new URL(url, this.origin).href });
    await this.hydrated();
  }

  async reload(): Promise<void> {
    await this.send('POST', '/refresh');
    await this.hydrated();
  }

  /** Presses Back. It may return before the page has changed. */
  async back(): Promise<void> {
    await this.send('POST', '/back');
  }

  async forward(): Promise<void> {
    await this.send('POST', '/forward');
  }

  /** Waits until Angular has taken over all that the server rendered, which it then unmarks. */
  async hydrated(): Promise<void> {
    await expect.poll(this.find('[ngh]').exists, PATIENCE).toBe(false);
  }

  /** Runs a function in the page, and awaits its result. It sees only its arguments. */
  evaluate<A extends unknown[], R>(script: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    return this.send('POST', '/execute/sync', { script: `return (${script})(...arguments)`, args });
  }

  /** Presses and releases a key, in the element that has the focus. */
  async press(value: string): Promise<void> {
    const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value }));
    await this.send('POST', '/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }

  /** The first element that matches a selector and, if given, has just this text. */
  find(selector: string, text?: string): Locator {
    return new Locator(this, selector, text);
  }
}

/** Seeks its element anew at each use. What reads it gives `null` while there is none. */
export class Locator {
  constructor(
    private readonly tab: Tab,
    private readonly selector: string,
    private readonly wanted?: string,
  ) {}

  readonly exists = async (): Promise<boolean> => !!(await this.evaluate(() => true));
  readonly text = (): Promise<string | null> =>
    this.evaluate((element) => element.textContent.trim());
  readonly value = (): Promise<string | null> =>
    this.evaluate((element) => (element as HTMLInputElement).value);
  readonly isFocused = (): Promise<boolean | null> =>
    this.evaluate((element) => element === document.activeElement);
  /** Its distance from the top of the viewport. */
  readonly top = (): Promise<number | null> =>
    this.evaluate((element) => Math.round(element.getBoundingClientRect().top));

  /** Runs a function on the element, in the page. */
  evaluate<R>(script: (element: HTMLElement) => R): Promise<Awaited<R> | null> {
    return this.tab.send('POST', '/execute/sync', {
      script: `const found = (${seek})(...arguments); return found ? (${script})(found) : null`,
      args: [this.selector, this.wanted ?? null],
    });
  }

  /** A real click, once the element is there and nothing covers it. */
  click(): Promise<void> {
    return this.act((element) => this.tab.send('POST', `${element}/click`));
  }

  /** Types in place of a field's text. */
  fill(text: string): Promise<void> {
    return this.act(async (element) => {
      await this.tab.send('POST', `${element}/clear`);
      await this.tab.send('POST', `${element}/value`, { text });
    });
  }

  private act(action: (elementPath: string) => Promise<unknown>): Promise<void> {
    return expect(async () => {
      const found = await this.evaluate((element): unknown => element);
      if (!found) throw new Error(`There is no ${this.selector} ${this.wanted ?? ''}`);
      await action(`/element/${(found as Record<string, string>)[ELEMENT_ID]}`);
    }).toPass(PATIENCE);
  }
}

function seek(selector: string, text: string | null): Element | undefined {
  return [...document.querySelectorAll(selector)].find(
    (element) => text === null || element.textContent.trim() === text,
  );
}
