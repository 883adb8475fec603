import type { Tab } from './support/tab';
import { expect, siteTest as test } from './support/test';

const FORM = '/a/@@form';

const link = (tab: Tab, title: string) => tab.find('main a', title);
const heading = (tab: Tab) => tab.find('h1').text;
const dialogs = (tab: Tab) => () => tab.evaluate(() => document.querySelectorAll('dialog').length);

/** WebDriver's own Back waits for a page to load, which an iframe's entry never does. */
const go = (tab: Tab, distance: number) => tab.evaluate((by) => history.go(by), distance);

/** A click by script does not scroll the link into view. */
const clickInPlace = (tab: Tab, title: string) =>
  link(tab, title).evaluate((element) => element.click());

async function open(tab: Tab, title: string) {
  await clickInPlace(tab, title);
  await expect.poll(heading(tab)).toBe(title);
}

const scroll = (tab: Tab, top: number) => tab.evaluate((y) => scrollTo(0, y), top);

const addFrame = (tab: Tab) =>
  tab.evaluate(() => {
    const frame = Object.assign(document.createElement('iframe'), { src: '/other' });
    return new Promise(
      (done) => (document.body.appendChild(frame).onload = () => setTimeout(done)),
    );
  });

async function answer(tab: Tab, choice: 'Leave' | 'Stay') {
  await tab.find('dialog button', choice).click();
  await expect.poll(dialogs(tab)).toBe(0);
}

let pictureDelay: number;

test.beforeEach(({ backend, front }) => {
  pictureDelay = 0;
  front.routes.get('/picture', (_request, response) => {
    setTimeout(() => response.set('Cache-Control', 'no-store').end(), pictureDelay);
  });
  front.routes.get('/other', (_request, response) => void response.send('<h1>Other</h1>'));
  const links = Object.entries({ A: '/a', B: '/b', Form: FORM, Long: '/a/@@long' }).map(
    ([title, href]) => ({ title, href }),
  );
  for (const title of ['A', 'B'])
    backend.resources[`/v1/${title.toLowerCase()}`] = { title, links };
});

test('a refused move across the entry of an iframe keeps the URL right', async ({ tab }) => {
  await tab.goto('/a');
  await addFrame(tab);
  await tab.find('iframe').evaluate((frame) => {
    (frame as HTMLIFrameElement).contentWindow!.location.assign('/other?next');
    return new Promise((done) => (frame.onload = () => setTimeout(done)));
  });
  await open(tab, 'Form');
  await tab.find('input').fill('Draft');
  await go(tab, -2);
  await answer(tab, 'Stay');
  await expect.poll(tab.path).toBe(FORM);
  expect(await tab.find('input').value()).toBe('Draft');

  await clickInPlace(tab, 'B');
  await answer(tab, 'Leave');
  await expect.poll(tab.path).toBe('/b');
  await go(tab, -1);
  await expect.poll(heading(tab)).toBe('Form');
});

test('a refused Back to an entry that a script has wiped keeps the form', async ({ tab }) => {
  await tab.goto('/a/@@long');
  await open(tab, 'Form');
  await go(tab, -1);
  await answer(tab, 'Leave');
  await expect.poll(heading(tab)).toBe('Long');
  await scroll(tab, 900);
  await tab.evaluate(() => history.replaceState(null, '', '/a/@@long?tab=2'));
  await go(tab, 1);
  await tab.find('input').fill('Draft');

  await go(tab, -1);
  await answer(tab, 'Stay');
  await expect.poll(tab.path).toBe(FORM);
  expect(await tab.find('input').value()).toBe('Draft');
  await go(tab, -1);
  await answer(tab, 'Leave');
  await expect.poll(tab.scrollY).toBe(900);
  expect(await tab.path()).toBe('/a/@@long?tab=2');
});

test('Back twice opens one dialog, whose answer counts', async ({ tab }) => {
  await tab.goto('/a');
  await open(tab, 'B');
  await open(tab, 'Form');
  for (const [choice, path, title] of [
    ['Stay', FORM, 'Form'],
    ['Leave', '/a', 'A'],
  ] as const) {
    for (const passed of ['/b', '/a']) {
      await go(tab, -1);
      await expect.poll(tab.path).toBe(passed);
    }
    expect(await dialogs(tab)()).toBe(1);
    await answer(tab, choice);
    await expect.poll(tab.path).toBe(path);
    await expect.poll(heading(tab)).toBe(title);
  }
});

test('a refused fragment is undone, and leaves no entry before the page', async ({ tab }) => {
  await tab.goto('/a');
  await open(tab, 'B');
  await tab.evaluate(() => void (location.hash = 'refused'));
  await expect.poll(tab.path).toBe('/b');
  await go(tab, -1);
  await expect.poll(heading(tab)).toBe('A');
});

test('past the limit on writes each page shows, and the URL catches up', async ({ tab }) => {
  await tab.goto('/a/@@long');
  const { shown, refused } = await tab.evaluate(async () => {
    const next = () => document.querySelector<HTMLElement>('#next')!;
    const turn = () => {
      const { port1, port2 } = new MessageChannel();
      port2.postMessage(null);
      return new Promise((done) => (port1.onmessage = done));
    };
    let count = 0;
    let past = 0;
    // Each browser has a limit of its own. Go fifty clicks past it.
    for (; past < 50 && count < 1100; count++) {
      next().click();
      while (next().textContent !== `${count + 1}`) await turn();
      if (location.hash !== `#${count + 1}`) past++;
    }
    return { shown: count, refused: past };
  });
  expect(refused).toBe(50);
  await expect.poll(tab.path, { timeout: 35_000, intervals: [250] }).toBe(`/a/@@long#${shown}`);
});

test('pages show in a frame that may not write history', async ({ tab, backend }) => {
  backend.resources['/v1/srcdoc'] = { ...backend.resources['/v1/a'], title: 'Framed' };
  await tab.goto('/a');
  await tab.evaluate(async () => {
    const frame = document.createElement('iframe');
    frame.srcdoc = await (await fetch('/srcdoc')).text();
    await new Promise((done) => (document.body.appendChild(frame).onload = done));
  });
  await tab.send('POST', '/frame', { id: 0 });
  await tab.hydrated();
  expect(await heading(tab)()).toBe('Framed');
  await open(tab, 'B');
  await open(tab, 'A');
  expect(await tab.evaluate(() => location.href)).toBe('about:srcdoc');
});

test('Back from another site restores the position', async ({ tab }) => {
  await tab.goto('/a/@@long');
  await scroll(tab, 900);
  await tab.evaluate(() => void (location.href = `//127.0.0.1:${location.port}/other`));
  await expect.poll(heading(tab)).toBe('Other');
  await go(tab, -1);
  await expect.poll(heading(tab)).toBe('Long');
  await expect.poll(tab.scrollY).toBe(900);
});

test('a reload at a fragment returns to where the person was', async ({ tab }) => {
  await tab.goto('/a/@@long#part');
  await expect.poll(tab.find('#part').top).toBe(0);
  await scroll(tab, 3000);
  // The document finishes loading only after the application has started, as with a slow picture.
  pictureDelay = 1500;
  await tab.reload();
  expect(await tab.scrollY()).toBe(3000);
});

test('a click out of an iframe is no return to the tab', async ({ tab, backend }) => {
  await tab.goto('/a?revalidate');
  await addFrame(tab);
  await tab.find('h1').click();
  await tab.find('iframe').click();
  await expect.poll(tab.find('iframe').isFocused).toBe(true);
  backend.requests.length = 0;
  await tab.find('h1').click();
  await open(tab, 'B');
  expect(backend.requests.map(({ url }) => url)).toEqual(['/v1/b']);
});

test('a link to the page on show goes to the top, and adds no entry', async ({ tab }) => {
  const length = () => tab.evaluate(() => history.length);
  await tab.goto('/a/@@long');
  const before = await length();
  await scroll(tab, 900);
  await clickInPlace(tab, 'Long');
  await expect.poll(tab.scrollY).toBe(0);
  expect(await length()).toBe(before);
});
