import { ChangeDetectionStrategy, Component, input } from '@angular/core';

export interface TextBlock {
  readonly id: string;
  readonly type: 'text';
  readonly text: string;
}

@Component({
  selector: 'bench-text',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<p>{{ block().text }}</p>',
})
export class TextView {
  readonly block = input.required<TextBlock>();
}
