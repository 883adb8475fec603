import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { FailedWrite, PendingWrite, TraverserSelectors } from 'ngrx-traverser';

/** The writes that wait for an answer, and those that have failed. */
@Component({
  selector: 'traverser-devtools-writes',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [JsonPipe],
  template: `
    @if (writes().length) {
      <table aria-label="Writes">
        <thead>
          <tr>
            <th scope="col">Path</th>
            <th scope="col">Kind</th>
            <th scope="col">Status</th>
          </tr>
        </thead>
        <tbody>
          @for (write of writes(); track write.id) {
            @let status = write.error ? 'failed' : 'pending';
            <tr>
              <th scope="row">
                <code>{{ write.path }}{{ write.query ? '?' + write.query : '' }}</code>
                @if (write.error; as error) {
                  <p class="problem">{{ error.kind }}: {{ error.message }}</p>
                }
                <details>
                  <summary>Details</summary>
                  <pre>{{ write | json }}</pre>
                </details>
              </th>
              <td>{{ write.kind }}</td>
              <td>
                <span class="status" [attr.data-status]="status">{{ status }}</span>
              </td>
            </tr>
          }
        </tbody>
      </table>
    } @else {
      <p class="empty">No write is pending, and none has failed.</p>
    }
  `,
})
export class WritesTab {
  private readonly store = inject(Store);
  private readonly pending = this.store.selectSignal(TraverserSelectors.getPendingWrites());
  private readonly failed = this.store.selectSignal(TraverserSelectors.getFailedWrites());

  protected readonly writes = computed<(PendingWrite & Partial<FailedWrite>)[]>(() =>
    [...this.pending(), ...this.failed()].sort((a, b) => b.id - a.id),
  );
}
