import { GARDEN_PATH, type GardenContent } from '../../model/garden';
import samples from '../../model/garden-pages.json';
import { readContent } from './read-content';

export interface StoredPage {
  /** Its path in the application, not encoded. */
  readonly path: string;
  /** The path of the English version, which all translations share. */
  readonly original: string;
  published?: GardenContent;
  draft: GardenContent;
  /** Counts the saves, for the ETag. */
  revision: number;
}

/** The sample pages, parents first. Edits to them last until the server stops. */
export function samplePages(): StoredPage[] {
  return samples.map(({ path, translationOf = path, isDraft, ...fields }) => {
    const draft = readContent(fields);
    return {
      path: inGarden(path),
      original: inGarden(translationOf),
      published: isDraft ? undefined : draft,
      draft,
      revision: 1,
    };
  });
}

/** Gives the application's path for one from the site's root. */
export function inGarden(path: string): string {
  return (GARDEN_PATH + path).replace(/\/$/, '');
}
