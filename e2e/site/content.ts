import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectContext, type TraverserFeature, withMount, withViews } from 'ngrx-traverser';
import { withPlone, withPloneBlocks } from 'ngrx-traverser/backends';
import {
  injectBlock,
  injectPreview,
  TraverserBlocks,
  withBlocks,
  withHead,
  withPreview,
} from 'ngrx-traverser/content';

@Component({
  selector: 'site-document',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserBlocks],
  template: '<traverser-blocks [blocks]="page()" />',
})
class DocumentView {
  protected readonly page = injectContext();
}

@Component({
  selector: 'site-quote',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<q>{{ block().author.name }}</q>',
})
class QuoteBlock {
  protected readonly block = injectBlock();
}

/** A Plone site below /cms, with blocks and head tags. */
export const contentFeatures = (): TraverserFeature[] => [
  withMount(
    '/cms',
    withPlone({ baseUrl: '/api/plone', token: () => injectPreview().token() }),
    withPloneBlocks(),
  ),
  withViews([{ for: 'Document', component: DocumentView }]),
  withBlocks([
    { for: 'quote', component: QuoteBlock },
    { for: 'counter', loadComponent: () => import('./lazy-block') },
  ]),
  withPreview(),
  withHead(({ context }) => ({ jsonLd: context.jsonLd })),
];
