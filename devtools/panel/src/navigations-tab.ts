import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TraverserEvent } from 'ngrx-traverser';
import { Observable, scan, Timestamp } from 'rxjs';
import { logEvent } from './navigation-log';

/** The page's recent navigations, and how long each waited for its context and for its view. */
@Component({
  selector: 'traverser-devtools-navigations',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [AsyncPipe],
  template: `
    @if (log() | async; as navigations) {
      <table aria-label="Navigations">
        <thead>
          <tr>
            <th scope="col">Address</th>
            <th scope="col">Status</th>
            <th scope="col">Trigger</th>
            <th scope="col" class="number">Context</th>
            <th scope="col" class="number">View</th>
            <th scope="col" class="number">Total</th>
          </tr>
        </thead>
        <tbody>
          @for (each of navigations; track each.id) {
            <tr>
              <th scope="row">
                <code>{{ each.asked }}</code>
                @if (each.address !== each.asked) {
                  <code> → {{ each.address }}</code>
                }
                <p [class]="each.status === 'failed' ? 'problem' : 'muted'">{{ each.note }}</p>
              </th>
              <td>
                <span class="status" [attr.data-status]="each.status">{{ each.status }}</span>
              </td>
              <td>{{ each.trigger }}</td>
              <td class="number" data-label="Context">
                {{ span(each.startedAt, each.contextAt) }}
              </td>
              <td class="number" data-label="View">{{ span(each.contextAt, each.viewAt) }}</td>
              <td class="number" data-label="Total">{{ span(each.startedAt, each.endedAt) }}</td>
            </tr>
          }
        </tbody>
      </table>
    } @else {
      <p class="empty">There has been no navigation yet.</p>
    }
  `,
})
export class NavigationsTab {
  readonly events = input.required<Observable<Timestamp<TraverserEvent>>>();

  protected readonly log = computed(() => this.events().pipe(scan(logEvent, [])));

  protected span(from: number | undefined, to: number | undefined): string {
    if (from === undefined || to === undefined) return '–';
    return `${(to - from).toFixed(to - from < 10 ? 1 : 0)} ms`;
  }
}
