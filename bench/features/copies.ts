import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  Injectable,
  input,
  Signal,
} from '@angular/core';
import { Store } from '@ngrx/store';
import { Traverser, TraverserActions, TraverserSelectors, Writer } from 'ngrx-traverser';
import { backend, settings } from '../shared/backend';
import { contextFor, pathOf, range } from '../shared/context';
import { meansOfTen, sample, timeUntil } from '../shared/stopwatch';

const { CleanTraverserResources, ResolveMany, UpdateTraverserResource } = TraverserActions;

const EDITED = '/edited/page';
const COPIES = 10;
const LISTING = '/listing';
const ROWS = 1000;

interface Row {
  readonly '@id': string;
  readonly title: string;
  readonly author: { readonly id: number; readonly name: string };
}

interface Listing {
  readonly title: string;
  readonly items: readonly Row[];
}

@Component({
  selector: 'bench-listing',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>{{ context().title }}</h1>
    @for (row of context().items; track row['@id']) {
      <p>{{ row.title }}</p>
    }
  `,
})
export class ListingView {
  readonly context = input.required<Listing>();
}

/** Accepts each save in a microtask. */
@Injectable()
export class EchoWriter extends Writer {
  update(_path: string, changes: object, current: object): Promise<object> {
    return Promise.resolve({ ...current, ...changes });
  }

  create(): Promise<never> {
    return Promise.reject(new Error('The benchmark creates nothing.'));
  }

  remove(): Promise<never> {
    return Promise.reject(new Error('The benchmark deletes nothing.'));
  }
}

function listingOf(path: string, rows: readonly string[]): { path: string; object: object } {
  const items = rows.map((row): Row => ({
    '@id': row,
    title: row,
    author: { id: 7, name: 'editor' },
  }));
  return { path, object: { ...contextFor(path), type: 'Listing', items } };
}

/** The work that is timed with `withCopies`, and where that makes sense without it. */
export class CopyScenarios {
  private readonly store: Store;
  private readonly traverser: Traverser;
  private readonly state: Signal<object>;
  /** The keys that have a copy of the edited resource, as their first row. */
  private holders: string[] = [];
  private turn = 0;

  constructor(private readonly application: ApplicationRef) {
    this.store = application.injector.get(Store);
    this.traverser = application.injector.get(Traverser);
    this.state = this.store.selectSignal((root) => root);
  }

  /** Each key gets copies of the next two, and ten get one of the edited resource. One of those shows. */
  async seed(keys: number): Promise<void> {
    this.holders = range(COPIES).map((index) => pathOf((index * keys) / COPIES));
    const listings = range(keys).map((index) => {
      const path = pathOf(index);
      const next = [1, 2].map((step) => pathOf((index + step) % keys));
      return listingOf(path, this.holders.includes(path) ? [EDITED, ...next] : next);
    });
    this.store.dispatch(
      new ResolveMany([...listings, { path: EDITED, object: contextFor(EDITED) }]),
    );
    await this.traverser.traverse(this.holders[0]);
    if (!listings.every(({ path }) => this.rowsOf(path))) throw new Error('A key is not cached.');
  }

  updates(count: number): Promise<number[]> {
    return this.edits(count, (title) =>
      this.store.dispatch(new UpdateTraverserResource({ path: EDITED, changes: { title } })),
    );
  }

  saves(count: number): Promise<number[]> {
    return this.edits(count, async (title) => {
      const { status } = await this.traverser.save(EDITED, { title });
      if (status !== 'done') throw new Error(`The save ended as ${status}.`);
    });
  }

  /** No row has been seen before. */
  newListings(count: number): Promise<number[]> {
    return sample(count, () => {
      this.store.dispatch(new CleanTraverserResources([LISTING]));
      return this.storeListing(++this.turn * ROWS);
    });
  }

  sameListings(count: number): Promise<number[]> {
    return sample(count, () => this.storeListing(0));
  }

  private edits(count: number, edit: (title: string) => unknown): Promise<number[]> {
    backend.requests = 0;
    return sample(count, async () => {
      const title = `Title ${++this.turn}`;
      const time = await timeUntil(
        this.application,
        () => edit(title),
        () => document.querySelector('p')?.textContent === title,
      );
      const missed = this.holders.find((path) => this.rowsOf(path)?.[0].title !== title);
      if (missed) throw new Error(`The copy in ${missed} has not changed.`);
      if (backend.requests) throw new Error('An edit has caused a request.');
      return time;
    }).then(meansOfTen);
  }

  private async storeListing(firstRow: number): Promise<number> {
    const rows = range(ROWS).map((index) => pathOf(firstRow + index));
    // Parsed, as an answer would be.
    const listing = JSON.parse(JSON.stringify(listingOf(LISTING, rows)));
    const [path, title] = [rows[ROWS - 1], `Title ${++this.turn}`];
    const lastTitle = (): string | undefined => this.rowsOf(LISTING)?.[ROWS - 1].title;
    const time = await timeUntil(
      this.application,
      () => this.store.dispatch(new ResolveMany([listing])),
      () => lastTitle() === path,
    );
    // The rows were indexed if the last one follows its resource.
    this.store.dispatch(new ResolveMany([{ path, object: { title } }]));
    const expected = settings.feature === 'copies' ? title : path;
    if (lastTitle() !== expected) throw new Error(`The last row is not "${expected}".`);
    return time;
  }

  private rowsOf(path: string): readonly Row[] | undefined {
    return TraverserSelectors.getObjectByPath(path)(this.state())?.['items'];
  }
}
