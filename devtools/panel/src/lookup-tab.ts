import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ExplainedBlock, Explanation, Traverser } from 'ngrx-traverser';
import { CandidateList } from './candidate-list';

/** Shows `Traverser.explain` for the page, a tile, or an address that is typed in. */
@Component({
  selector: 'traverser-devtools-lookup',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CandidateList],
  template: `
    <form class="tools" (submit)="$event.preventDefault(); typed.set(address.value.trim())">
      <input
        #address
        type="text"
        aria-label="Address"
        placeholder="Another address, such as ./@@edit"
        autocapitalize="off"
        spellcheck="false"
      />
      @if (tiles().length) {
        <select #region aria-label="Region" (change)="tile.set(region.value)">
          <option value="">Page</option>
          @for (name of tiles(); track name) {
            <option [value]="name">Tile {{ name }}</option>
          }
        </select>
      }
      <button type="submit">Explain</button>
    </form>
    @if (explanation(); as found) {
      <div class="lookup">
        <dl>
          <dt>Address</dt>
          <dd>
            <code>{{ found.address }}</code>
          </dd>
          <dt>Key</dt>
          <dd>
            <code>{{ found.key || 'none' }}</code>
          </dd>
          <dt>Markers</dt>
          <dd>
            <code>{{ found.markers.join(', ') }}</code>
          </dd>
          @if (found.error; as error) {
            <dt>Error</dt>
            <dd class="problem">{{ error.kind }}: {{ error.message }}</dd>
          }
        </dl>
        <h2>Views, in the order tried</h2>
        <traverser-devtools-candidates [candidates]="found.candidates" />
        @if (found.blocks?.length) {
          <h2>Blocks</h2>
          @for (block of found.blocks; track $index) {
            <details class="block">
              <summary>
                <code>{{ block.list }}.{{ block.position }}</code>
                {{ block.markers.join(', ') }}
                <span class="status" [attr.data-status]="verdictOf(block)">{{
                  verdictOf(block)
                }}</span>
              </summary>
              <traverser-devtools-candidates [candidates]="block.candidates" />
            </details>
          }
        }
      </div>
    } @else {
      <p class="empty">This region shows nothing. Type an address.</p>
    }
  `,
})
export class LookupTab {
  private readonly traverser = inject(Traverser);
  private readonly page = toSignal(this.traverser.target);
  private readonly tileUpdate = toSignal(this.traverser.tileUpdates);

  protected readonly typed = signal('');
  protected readonly tile = signal('');
  protected readonly explanation = signal<Explanation | undefined>(undefined);

  constructor() {
    effect((onCleanup) => {
      const [page, tile] = [this.page(), this.tile() || undefined];
      if (tile) this.tileUpdate();
      const target = tile ? this.traverser.tilesContexts[tile].value : page;
      const address = this.typed() || target?.path;
      if (!address) return this.explanation.set(undefined);
      // A slow answer must not replace that of a later question.
      let isLatest = true;
      onCleanup(() => (isLatest = false));
      void untracked(() => this.traverser.explain(address, { tile })).then(
        (found) => isLatest && this.explanation.set(found),
      );
    });
  }

  protected tiles(): string[] {
    return Object.keys(this.traverser.tilesContexts);
  }

  protected verdictOf({ candidates }: ExplainedBlock): string {
    return candidates.find(({ verdict }) => verdict !== 'mismatch')?.verdict ?? 'missing';
  }
}
