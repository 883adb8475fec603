import { DecimalPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import { TraverserContentLinks } from 'ngrx-traverser';
import { MAX_ELEMENTS, MAX_LENGTH } from './html-limits';
import { renderMarkdown, type RewriteInline, type RewriteUrl } from './render-markdown';

/** Shows Markdown. A link that is rewritten to a path navigates inside the application. */
@Component({
  selector: 'app-prose',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DecimalPipe, TraverserContentLinks],
  template: `
    @if (html(); as html) {
      <div class="prose" traverseLinks [innerHTML]="html"></div>
    } @else {
      <p class="muted">
        This is shown as plain text. Markdown is rendered up to {{ maxLength | number }} characters
        and {{ maxElements | number }} elements.
      </p>
      <pre>{{ markdown() }}</pre>
    }
  `,
  styles: `
    p,
    pre {
      padding: var(--space-4);
    }
    p {
      border-bottom: var(--rule);
    }
    pre {
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }
  `,
})
export class Prose {
  readonly markdown = input.required<string>();
  readonly rewriteUrl = input.required<RewriteUrl>();
  readonly rewriteInline = input<RewriteInline>();

  protected readonly maxLength = MAX_LENGTH;
  protected readonly maxElements = MAX_ELEMENTS;

  private readonly sanitizer = inject(DomSanitizer);
  protected readonly html = computed(() =>
    renderMarkdown(this.markdown(), this.rewriteUrl(), this.sanitizer, this.rewriteInline()),
  );
}
