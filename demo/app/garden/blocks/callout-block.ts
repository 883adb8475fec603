import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectFields } from '../cms/cms';

@Component({
  selector: 'app-callout-block',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'garden-callout' },
  template: `
    <h2>{{ fields().title }}</h2>
    <p>{{ fields().text }}</p>
  `,
})
export class CalloutBlock {
  protected readonly fields = injectFields<{ title?: string; text?: string }>();
}
