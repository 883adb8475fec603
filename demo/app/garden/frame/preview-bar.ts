import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectPreview } from 'ngrx-traverser/content';
import { injectWords } from '../language';

@Component({
  selector: 'app-preview-bar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (preview.token()) {
      <div class="callout">
        <p>{{ words().previewing }}</p>
        <button type="button" class="button" (click)="preview.exit()">
          {{ words().leavePreview }}
        </button>
      </div>
    }
  `,
})
export class PreviewBar {
  protected readonly preview = injectPreview();
  protected readonly words = injectWords();
}
