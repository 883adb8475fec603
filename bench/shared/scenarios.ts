import { ApplicationRef, createComponent } from '@angular/core';
import { backend } from './backend';
import { TextBlock } from './blocks';
import { browse } from './browse';
import { Contender, links } from './contender';
import { Context, contextFor, pathOf, range } from './context';
import { heading, meansOfTen, sample, timeToFirstHeading, timeUntil } from './stopwatch';
import { FolderView, PageView } from './views';

/** The work that the runner asks for, the same for both sides. A timed method gives its samples. */
export class Scenarios {
  readonly browse = browse;

  private contexts: Context[] = [];
  private turn = 0;

  constructor(
    private readonly application: ApplicationRef,
    private readonly contender: Contender,
  ) {}

  async firstPage(): Promise<number[]> {
    return [await timeToFirstHeading()];
  }

  stubHistory(): void {
    history.pushState = history.replaceState = () => undefined;
  }

  /** Apart from `seed`, so that the heap can be measured between the two. */
  makeContexts(count: number): void {
    this.contexts = JSON.parse(
      JSON.stringify(range(count).map((index) => contextFor(pathOf(index)))),
    );
  }

  seed(): void {
    this.contender.seed(this.contexts);
  }

  watchOthers(count: number): void {
    range(count).forEach((index) => this.contender.watch(pathOf(index + 1)));
  }

  showLinks(count: number): void {
    links.set(range(count).map(pathOf));
    this.application.tick();
  }

  cachedPages(count: number): Promise<number[]> {
    // An odd stride visits the whole cache, and changes the type each time.
    return this.visitCached(count, 7919);
  }

  cachedPagesOfOneType(count: number): Promise<number[]> {
    return this.visitCached(count, 2 * 7919);
  }

  newPages(count: number): Promise<number[]> {
    return this.visitNew(count, 1);
  }

  newPagesOfOneType(count: number): Promise<number[]> {
    return this.visitNew(count, 2);
  }

  async showFirstKey(): Promise<void> {
    await this.visit(pathOf(0));
  }

  /** Comes after `showFirstKey`. */
  updates(count: number): Promise<number[]> {
    const path = pathOf(0);
    const update = (): Promise<number> => {
      const title = `Title ${++this.turn}`;
      return timeUntil(
        this.application,
        () => this.contender.update(path, title),
        () => heading() === title,
      );
    };
    return sample(count, update).then(meansOfTen);
  }

  /** Comes after `showFirstKey`. */
  showBlocks(count: number): void {
    this.contender.changeBlocks(pathOf(0), () =>
      range(count).map((index) => ({ id: `id-${index}`, type: 'text', text: 'Text' })),
    );
    this.application.tick();
  }

  /** Comes after `showBlocks`. The elements are taken first, so a block that is made anew fails. */
  blockEdits(count: number): Promise<number[]> {
    const elements = document.querySelectorAll('bench-text');
    return sample(count, () => {
      const index = (++this.turn * 7919) % elements.length;
      const text = `Text ${this.turn}`;
      const edit = (blocks: readonly TextBlock[]): TextBlock[] =>
        blocks.map((block, at) => (at === index ? { ...block, text } : block));
      return timeUntil(
        this.application,
        () => this.contender.changeBlocks(pathOf(0), edit),
        () => elements[index].textContent === text,
      );
    });
  }

  firstRenderOfLinks(count: number): Promise<number[]> {
    const paths = range(1000).map(pathOf);
    const isShown = (): boolean => document.links[999]?.pathname === paths[999];
    return sample(count, () => {
      this.showLinks(0);
      return timeUntil(this.application, () => links.set(paths), isShown);
    });
  }

  cleanOne(count: number): Promise<number[]> {
    return this.cleans(count, false);
  }

  cleanPrefix(count: number): Promise<number[]> {
    return this.cleans(count, true);
  }

  /** The floor: destroying one view and creating the next by hand, with no library. */
  byHand(count: number): Promise<number[]> {
    let destroy = (): void => undefined;
    return sample(count, () => {
      const context = contextFor(pathOf(++this.turn));
      const show = (): void => {
        destroy();
        const component = context.type === 'Folder' ? FolderView : PageView;
        const view = createComponent<unknown>(component, {
          environmentInjector: this.application.injector,
        });
        view.setInput('context', context);
        this.application.attachView(view.hostView);
        document.body.prepend(view.location.nativeElement);
        destroy = () => view.destroy();
      };
      return timeUntil(this.application, show, () => heading() === context.title);
    }).finally(() => destroy());
  }

  private visitCached(count: number, stride: number): Promise<number[]> {
    const next = (): string => pathOf((++this.turn * stride) % this.contexts.length);
    return this.expectRequests(0, () => sample(count, () => this.visit(next())));
  }

  private visitNew(count: number, stride: number): Promise<number[]> {
    const next = (): string => pathOf(1_000_000 + ++this.turn * stride);
    return this.expectRequests(count, () => sample(count, () => this.visit(next())));
  }

  private visit(path: string): Promise<number> {
    return timeUntil(
      this.application,
      () => this.contender.navigate(path),
      () => heading() === path,
    );
  }

  private cleans(count: number, below: boolean): Promise<number[]> {
    return sample(count, async () => {
      const folder = ++this.turn % (this.contexts.length / 100);
      const contexts = this.contexts.slice(folder * 100, folder * 100 + 100);
      const { title } = contexts[50];
      if (!this.contender.has(title)) throw new Error(`${title} is not cached.`);
      const clean = (): void => this.contender.clean(below ? `/folder-${folder}` : title, below);
      const time = await timeUntil(this.application, clean, () => !this.contender.has(title));
      this.contender.seed(contexts);
      return time;
    });
  }

  private async expectRequests<T>(expected: number, work: () => Promise<T>): Promise<T> {
    backend.requests = 0;
    const result = await work();
    if (backend.requests === expected) return result;
    throw new Error(`There were ${backend.requests} requests, where ${expected} were expected.`);
  }
}

/** Hands the scenarios to the runner. */
export async function offer(application: ApplicationRef, contender: Contender): Promise<void> {
  await application.whenStable();
  Object.assign(globalThis, { scenarios: new Scenarios(application, contender) });
}
