import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  linkedSignal,
  NgZone,
  signal,
} from '@angular/core';
import { Store } from '@ngrx/store';
import {
  TraverserActions,
  TraverserSelectors,
  ɵCachedKey as CachedKey,
  ɵinjectCachedKeys as injectCachedKeys,
} from 'ngrx-traverser';
import { Entry, formatAddress, statusOf, TraverserCache } from 'ngrx-traverser/extend';

const ROWS = 50;

/** The cache, a row for each key and variant. */
@Component({
  selector: 'traverser-devtools-keys',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="tools">
      <input
        #text
        type="text"
        aria-label="Filter"
        placeholder="Filter by key, status or variant"
        (input)="filter.set(text.value)"
      />
      <label
        ><input #box type="checkbox" (change)="onlyRead.set(box.checked)" /> With readers</label
      >
      <span class="muted total">{{ matching().length }} of {{ all().length }} keys</span>
    </div>
    @if (rows().length) {
      <table aria-label="Keys">
        <thead>
          <tr>
            <th scope="col">Key</th>
            <th scope="col">Status</th>
            <th scope="col">Age</th>
            @if (hasVariants()) {
              <th scope="col">Variant</th>
            }
            <th scope="col">Readers</th>
            <th scope="col"><span class="unseen">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          @for (row of rows(); track row.id) {
            @let entry = row.key.entry;
            <tr #element>
              <th scope="row">
                <code>{{ entry.key }}</code>
                @if (entry.error; as error) {
                  <p class="problem">{{ error.kind }}: {{ error.message }}</p>
                } @else if (entry.movedTo; as address) {
                  <p class="muted">to {{ address.external ?? address.key }}</p>
                }
              </th>
              <td>
                <span class="status" [attr.data-status]="row.status">{{ row.status }}</span>
              </td>
              <td>
                {{ row.age }} <span class="muted">{{ row.freshness }}</span>
              </td>
              @if (hasVariants()) {
                <td data-label="Variant" [class.muted]="!row.key.isCurrent">{{ row.variant }}</td>
              }
              <td data-label="Readers">
                {{ row.key.readers }} <span class="muted">{{ row.key.regions.join(', ') }}</span>
              </td>
              <td class="actions">
                @if (row.key.isCurrent) {
                  <button
                    type="button"
                    [attr.aria-label]="'Reload ' + entry.key"
                    (click)="reload(row.key)"
                  >
                    Reload
                  </button>
                }
                <button
                  type="button"
                  [attr.aria-label]="'Clean ' + entry.key"
                  (click)="clean(row.key, element)"
                >
                  Clean
                </button>
              </td>
            </tr>
          }
        </tbody>
      </table>
    } @else {
      <p class="empty">{{ all().length ? 'No key matches.' : 'The cache is empty.' }}</p>
    }
    @if (pages() > 1) {
      <div class="tools pager">
        <button type="button" [attr.aria-disabled]="page() === 0" (click)="turn(-1)">
          Previous
        </button>
        <span role="status">Page {{ page() + 1 }} of {{ pages() }}</span>
        <button type="button" [attr.aria-disabled]="page() === pages() - 1" (click)="turn(1)">
          Next
        </button>
      </div>
    }
  `,
})
export class KeysTab {
  private readonly store = inject(Store);
  private readonly cache = inject(TraverserCache);
  private readonly cachedKeys = injectCachedKeys();
  private readonly state = this.store.selectSignal(TraverserSelectors.traversalSelector);
  private readonly ticks = signal(0);

  protected readonly filter = signal('');
  protected readonly onlyRead = signal(false);

  protected readonly all = computed(() => {
    this.state();
    // Ages and readers change without an action.
    this.ticks();
    return this.cachedKeys().sort(byPlace);
  });
  protected readonly hasVariants = computed(() => this.all().some(({ variant }) => variant));
  protected readonly matching = computed(() => {
    const words = this.filter().toLowerCase().split(/\s+/).filter(Boolean);
    const keys = this.onlyRead() ? this.all().filter(({ readers }) => readers) : this.all();
    return keys.filter(({ entry, variant = '' }) =>
      words.every((word) => `${entry.key} ${label(entry)} ${variant}`.toLowerCase().includes(word)),
    );
  });

  private readonly askedPage = linkedSignal({
    source: () => [this.filter(), this.onlyRead()],
    computation: () => 0,
  });
  protected readonly pages = computed(() => Math.ceil(this.matching().length / ROWS));
  protected readonly page = computed(() =>
    Math.max(0, Math.min(this.askedPage(), this.pages() - 1)),
  );
  protected readonly rows = computed(() =>
    this.matching()
      .slice(this.page() * ROWS, (this.page() + 1) * ROWS)
      .map((key) => {
        const { entry, variant } = key;
        const freshness = entry.loadedAt === undefined ? undefined : key.freshness();
        return {
          key,
          id: `${variant} ${entry.key}`,
          status: label(entry),
          age: entry.loadedAt === undefined ? '' : formatAge(Date.now() - entry.loadedAt),
          freshness: freshness === 'unmanaged' ? 'no maxAge' : freshness,
          variant: variant && (JSON.parse(variant) as unknown[]).map(String).join(', '),
        };
      }),
  );

  constructor() {
    // Inside the zone, an interval would keep the application from ever being stable.
    const clock = inject(NgZone).runOutsideAngular(() =>
      setInterval(() => this.ticks.update((ticks) => ticks + 1), 1000),
    );
    inject(DestroyRef).onDestroy(() => clearInterval(clock));
  }

  protected turn(step: number): void {
    this.askedPage.set(this.page() + step);
  }

  protected reload(key: CachedKey): void {
    this.cache.reload(key.address());
  }

  protected clean(key: CachedKey, row: HTMLElement): void {
    if (!key.readers) keepFocus(row);
    // A final `*` would make the address a prefix.
    const address = formatAddress(key.address()).replace(/\*$/, '%2A');
    this.store.dispatch(new TraverserActions.CleanTraverserResources([address]));
  }
}

/** What is on show comes first. Neither age nor readers count, so a row stays put when it reloads. */
function byPlace(a: CachedKey, b: CachedKey): number {
  const [first, second] = [a.entry.key, b.entry.key];
  return b.regions.length - a.regions.length || (first < second ? -1 : Number(first > second));
}

function label(entry: Entry): string {
  const status = statusOf(entry);
  return status === 'idle' && entry.movedTo ? 'redirect' : status;
}

function formatAge(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.floor(seconds / 60)} min` : `${Math.floor(seconds / 3600)} h`;
}

/** Moves the focus out of a row that is about to go. Otherwise it would fall to the page's start. */
function keepFocus(row: HTMLElement): void {
  const neighbour = row.nextElementSibling ?? row.previousElementSibling;
  const next =
    neighbour?.querySelector<HTMLElement>('button:last-of-type') ??
    row.closest<HTMLElement>('[role=tabpanel]');
  next?.focus();
}
