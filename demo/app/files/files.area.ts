import {
  withHttpBackend,
  withKeepAlive,
  withMarker,
  withTileParams,
  withMount,
  withTiles,
  withViews,
} from 'ngrx-traverser';
import { type Entry, FILES_API, FILES_PATH } from '../../model/entry';
import type { Area } from '../shell/area';
import { EntryDetails } from './entry-details';
import { Siblings } from './siblings';
import { Toolbar } from './toolbar';
import { DownloadView } from './views/download-view';
import { FolderView } from './views/folder-view';
import { ImageView } from './views/image-view';

/** All that the traverser needs to browse a folder: a backend, a marker, and views for markers. */
export const filesFeatures = [
  withMount(
    FILES_PATH,
    withHttpBackend({ baseUrl: FILES_API }),
    // The first name that has a view wins, so a view for `Entry` serves every type.
    withMarker((entry: Entry) => [entry.type, 'Entry']),
  ),
  withKeepAlive(),
  withViews([
    // Back finds a listing as it was left, with its filter.
    { for: 'Folder', component: FolderView, keepAlive: true },
    { for: 'Image', component: ImageView },
    { for: 'Download', component: DownloadView },
    {
      for: 'Markdown',
      loadComponent: () => import('./views/markdown-view').then((m) => m.MarkdownView),
    },
    { for: 'Source', loadComponent: () => import('./views/source-view').then((m) => m.SourceView) },
    {
      name: 'raw',
      for: 'Entry',
      title: ({ context }) => `${context.name} (raw)`,
      loadComponent: () => import('./views/raw-view').then((m) => m.RawView),
    },
  ]),
  withTiles([
    { name: 'details', for: 'Entry', component: EntryDetails },
    {
      name: 'file',
      for: 'Entry',
      loadComponent: () => import('./views/file-preview').then((m) => m.FilePreview),
    },
  ]),
  // The side panel lives in `?open=ADDRESS`, so it can be linked to, and Back closes it.
  withTileParams({ file: 'open' }),
];

export const filesArea: Area = {
  path: FILES_PATH,
  title: 'Files',
  summary: 'Browse a real folder on this machine: listings, Markdown, source and pictures.',
  icon: 'folder',
  toolbar: Toolbar,
  sidebar: Siblings,
};
