import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { TraverserLink } from 'ngrx-traverser';
import { injectBlock } from 'ngrx-traverser/content';
import { at, isFields, listAt, numberAt, textAt } from '../../shared/json';
import { injectBackendUrl } from '../backend-url';

interface Source {
  readonly src: string;
  readonly srcset?: string;
  readonly width?: number;
  readonly height?: number;
}

@Component({
  selector: 'traverser-plone-image',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NgTemplateOutlet, TraverserLink],
  host: { '[attr.data-align]': 'text("align")', '[attr.data-size]': 'text("size")' },
  template: `
    <ng-template #image>
      @if (source(); as source) {
        <img
          loading="lazy"
          [attr.sizes]="source.srcset && 'auto, 100vw'"
          [attr.srcset]="source.srcset"
          [attr.src]="source.src"
          [attr.width]="source.width"
          [attr.height]="source.height"
          [alt]="text('alt') ?? ''"
        />
      }
    </ng-template>
    @if (source() && href(); as href) {
      <a [traverseTo]="href" [attr.target]="target()"
        ><ng-container [ngTemplateOutlet]="image"
      /></a>
    } @else {
      <ng-container [ngTemplateOutlet]="image" />
    }
  `,
})
export class PloneImage {
  readonly #block = injectBlock<unknown>();
  readonly #backendUrl = injectBackendUrl();

  protected readonly source = computed(() => sourceOf(this.#block(), this.#backendUrl));
  protected readonly href = computed(
    () => this.text('href') ?? textAt(listAt(this.#block(), 'href')?.[0], '@id'),
  );
  protected readonly target = computed(() =>
    at(this.#block(), 'openLinkInNewTab') ? '_blank' : null,
  );

  protected text(name: string): string | undefined {
    return textAt(this.#block(), name);
  }
}

/** `url` is an Image in Plone, whose scales are relative to it, or a picture elsewhere. */
function sourceOf(
  block: unknown,
  backendUrl: (url: string) => string | undefined,
): Source | undefined {
  const url = textAt(block, 'url');
  if (!url) return undefined;
  const image = listAt(block, 'image_scales', textAt(block, 'image_field') ?? 'image')?.[0];
  const base = backendUrl(textAt(image, 'base_path') ?? url);
  const download = textAt(image, 'download');
  if (base === undefined) return { src: url };
  if (!download) return { src: base.includes('/@@') ? base : `${base}/@@images/image` };

  const scales = textAt(image, 'content-type') === 'image/svg+xml' ? {} : at(image, 'scales');
  // A width may occur once in a `srcset`, and a small picture has the same one in many scales.
  const byWidth = new Map<number, string>();
  for (const scale of [...Object.values(isFields(scales) ? scales : {}), image]) {
    const [width, file] = [numberAt(scale, 'width'), textAt(scale, 'download')];
    if (width && file) byWidth.set(width, `${base}/${file} ${width}w`);
  }
  const sorted = [...byWidth].sort(([a], [b]) => a - b).map(([, candidate]) => candidate);
  return {
    src: `${base}/${download}`,
    srcset: sorted.length > 1 ? sorted.join(', ') : undefined,
    width: numberAt(image, 'width'),
    height: numberAt(image, 'height'),
  };
}
