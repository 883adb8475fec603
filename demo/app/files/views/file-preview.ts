import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TraverserLink } from 'ngrx-traverser';
import type { Entry } from '../../../model/entry';
import { Code } from '../../ui/code';
import { Icon } from '../../ui/icon';
import { Prose } from '../../ui/prose';
import { rewriteUrlsIn } from '../rewrite-url';

/** What the side panel shows of an entry. */
@Component({
  selector: 'app-file-preview',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Code, Icon, Prose, TraverserLink],
  template: `
    @let entry = context();
    <div class="card-header">
      <app-icon [name]="entry.kind" />
      <h2 class="truncate">
        <a [traverseTo]="entry.path">{{ entry.name }}</a>
      </h2>
    </div>
    @if (entry.type === 'Image') {
      <img [src]="entry.download" [alt]="entry.name" />
    } @else if (entry.type === 'Folder' || entry.type === 'Download') {
      <p class="notice muted">This has no preview.</p>
    } @else if (!entry.text) {
      <p class="notice muted">This file is empty.</p>
    } @else if (entry.type === 'Markdown') {
      <app-prose [markdown]="entry.text" [rewriteUrl]="rewriteUrl()" />
    } @else {
      <app-code [text]="entry.text" [language]="extension()" />
    }
  `,
  styles: `
    .card-header {
      position: sticky;
      top: 0;
      z-index: 1;
      padding-inline-end: 3.5rem;
      background: var(--surface);
    }
    h2 {
      font-size: 0.9375rem;
    }
    img {
      display: block;
      margin: auto;
      padding: var(--space-5);
    }
  `,
})
export class FilePreview {
  readonly context = input.required<Entry>();

  protected readonly rewriteUrl = computed(() => rewriteUrlsIn(this.context().path));
  protected readonly extension = computed(() => this.context().name.replace(/.*\./, ''));
}
