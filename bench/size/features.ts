import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTraverser,
  TraverserLink,
  TraverserOutlet,
  withCopies,
  withHttpBackend,
  withKeepAlive,
  withMarker,
  withTileParams,
  withViews,
} from 'ngrx-traverser';
import { withOfflineWrites, withPersistence, withTabSync } from 'ngrx-traverser/offline';
import { Context } from '../shared/context';
import { FolderView, PageView } from '../shared/views';
import { base } from './base';

/** The build defines it, and so drops the other features. What remains is `traverser.ts`. */
declare const FEATURE: string;

@Component({
  selector: 'bench-root',
  imports: [TraverserLink, TraverserOutlet],
  template: '<a traverseTo="/a">A</a><traverser-outlet />',
})
class Root {}

void bootstrapApplication(Root, {
  providers: [
    base,
    provideTraverser(
      withHttpBackend({ baseUrl: '/api' }),
      withMarker((context: Context) => context.type),
      withViews([
        { for: 'Folder', component: FolderView },
        { for: 'Page', component: PageView },
      ]),
      ...(FEATURE === 'copies' ? [withCopies({ addressOf: (value) => value['@id'] })] : []),
      ...(FEATURE === 'keep-alive' ? [withKeepAlive()] : []),
      ...(FEATURE === 'tile-params' ? [withTileParams({ details: 'open' })] : []),
      ...(FEATURE === 'persistence' ? [withPersistence()] : []),
      ...(FEATURE === 'offline' ? [withPersistence(), withOfflineWrites(), withTabSync()] : []),
    ),
  ],
});
