import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TraverserTile, TraverserTileLink } from 'ngrx-traverser';
import { Icon } from '../ui/icon';

/** The frame of the tile `file`. It has no state: it shows whenever the tile has a view or an error. */
@Component({
  selector: 'app-side-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, TraverserTile, TraverserTileLink],
  host: {
    class: 'card',
    role: 'region',
    'aria-label': 'Side panel',
  },
  template: `
    <a class="button square" traverseTile="file" aria-label="Close" title="Close">
      <app-icon name="close" />
    </a>
    <traverser-tile name="file" tabindex="0" />
  `,
  styleUrl: './side-panel.css',
})
export class SidePanel {}
