import { ChangeDetectionStrategy, Component, signal } from '@angular/core';

@Component({
  selector: 'site-counter',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<button (click)="count.set(count() + 1)">Count {{ count() }}</button>',
})
export default class CounterBlock {
  protected readonly count = signal(0);
}
