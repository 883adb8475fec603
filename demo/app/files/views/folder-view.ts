import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { TraverserLink, TraverserTileLink } from 'ngrx-traverser';
import type { Folder } from '../../../model/entry';
import { BytesPipe } from '../../ui/bytes.pipe';
import { Icon } from '../../ui/icon';
import { EntryCard } from './entry-card';
import { Pager } from './pager';
import { Readme } from './readme';

/** One page of a folder's listing, and its README below. */
@Component({
  selector: 'app-folder-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [BytesPipe, DatePipe, EntryCard, Icon, Pager, Readme, TraverserLink, TraverserTileLink],
  templateUrl: './folder-view.html',
  styleUrls: ['./folder-view.css', './folder-tools.css'],
})
export class FolderView {
  /** A view that declares this input gets it set. */
  readonly context = input.required<Folder>();

  /** It is in no store and no URL. Only `keepAlive` brings it back. */
  protected readonly filter = signal('');
  protected readonly items = computed(() => {
    const part = this.filter().trim().toLowerCase();
    return this.context().items.filter(({ name }) => name.toLowerCase().includes(part));
  });
}
