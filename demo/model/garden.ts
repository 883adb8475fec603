export const GARDEN_PATH = '/garden';
export const GARDEN_API = '/api/garden';
export const EDITOR_PATH = '/editor';
export const EDITOR_API = '/api/editor';
export const PREVIEW_HEADER = 'Preview-Token';

/** The name of the `<meta>` in which the server tells the browser its `CmsSettings`. */
export const CMS_META = 'demo-cms';

/** A real CMS that serves the garden in place of the demo's own API. */
export interface CmsSettings {
  readonly name: 'wagtail' | 'wordpress';
  readonly origin: string;
  readonly baseUrl: string;
  readonly addOn: boolean;
}

/** The text fields of each type of block. The two that have none hold more `blocks`. */
export const BLOCK_FIELDS = {
  heading: ['text'],
  text: ['html'],
  image: ['file', 'alt'],
  callout: ['title', 'text'],
  cards: ['title'],
  columns: [],
  column: [],
} as const;

export type BlockType = keyof typeof BLOCK_FIELDS;
export type BlockField = (typeof BLOCK_FIELDS)[BlockType][number];

export interface GardenBlock extends Readonly<Partial<Record<BlockField, string>>> {
  readonly id: string;
  readonly type: BlockType;
  readonly blocks?: readonly GardenBlock[];
}

/** What an editor can change. */
export interface GardenContent {
  readonly title: string;
  readonly summary: string;
  readonly blocks: readonly GardenBlock[];
}

/** A page as a menu, a breadcrumb or a card shows it. */
export interface Teaser {
  /** Its address in the application. */
  readonly path: string;
  readonly title: string;
  readonly summary: string;
}

export interface GardenPage extends GardenContent {
  readonly type: 'GardenPage';
  readonly ancestors: readonly Teaser[];
  /** The address of each version, by its language. */
  readonly translations: Readonly<Record<string, string>>;
}

export interface GardenDraft extends GardenContent {
  readonly type: 'GardenDraft';
  /** Where the page is on the site. */
  readonly pagePath: string;
  /** Visitors see just this version. */
  readonly isPublished: boolean;
  readonly previewToken: string;
}

export type Language = 'en' | 'de';

export const HOMES: Readonly<Record<Language, string>> = {
  en: GARDEN_PATH,
  de: `${GARDEN_PATH}/de`,
};

export function isInGarden({ path }: { readonly path: string }): boolean {
  return `${path}/`.startsWith(`${GARDEN_PATH}/`);
}

export function isHome(path: string): boolean {
  return Object.values(HOMES).includes(path);
}

export function languageOf(path: string): Language {
  return `${path}/`.startsWith(`${HOMES.de}/`) ? 'de' : 'en';
}
