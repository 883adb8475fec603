import { withHttpBackend, withHttpWrites, withMarker, withMount, withViews } from 'ngrx-traverser';
import { EDITOR_API, EDITOR_PATH, type GardenDraft } from '../../model/garden';
import type { Area } from '../shell/area';

/** Stands for a CMS's own editor: it saves drafts, and shows the site in a frame as a preview. */
export const editorFeatures = [
  withMount(
    EDITOR_PATH,
    withHttpBackend({ baseUrl: EDITOR_API, listedIn: () => ['/@pages'] }),
    withHttpWrites(),
    withMarker((context: Partial<GardenDraft>) => context.type ?? 'GardenList'),
  ),
  withViews([
    {
      for: 'GardenDraft',
      title: ({ context }) => `Edit ${context.title}`,
      loadComponent: () => import('./editor-view').then((m) => m.EditorView),
    },
  ]),
];

export const editorArea: Area = {
  path: EDITOR_PATH,
  title: 'Editor',
  summary: "Change the site's blocks beside a live preview, save a draft, and publish it.",
  icon: 'pencil',
  isWide: true,
};
