import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TraverserLink, TraverserTile, TraverserTileLink } from 'ngrx-traverser';
import { injectPages } from 'ngrx-traverser/hypermedia';

/** A list that grows a page at a time. An item opens as a page, or in a tile that lives in the URL. */
@Component({
  selector: 'site-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [TraverserLink, TraverserTile, TraverserTileLink],
  styles: 'li { height: 60px } section { position: fixed; top: 0; right: 0 }',
  template: `
    <h1>List</h1>
    <ul>
      @for (item of pages.items(); track item) {
        <li>
          <a [traverseTo]="item">{{ item }}</a>
          <a traverseTile="side" [to]="item">Beside</a>
        </li>
      }
    </ul>
    @if (pages.hasMore()) {
      <button type="button" (click)="pages.loadMore()">More</button>
    }
    <section>
      <traverser-tile name="side" />
      <a traverseTile="side">Close</a>
    </section>
  `,
})
export default class ListView {
  protected readonly pages = injectPages<string>('');
}
