import { TextBlock } from './blocks';

export interface Context {
  readonly type: 'Folder' | 'Page' | 'Section';
  readonly title: string;
  readonly text: string;
  readonly tags: readonly string[];
  readonly author: { readonly id: number; readonly name: string };
  readonly children: readonly string[];
  readonly blocks?: readonly TextBlock[];
}

/** Folders of a hundred pages. */
export const pathOf = (index: number): string => `/folder-${Math.floor(index / 100)}/page-${index}`;
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const TEXT = 'Lorem ipsum dolor sit amet. '.repeat(30);

/**
 * About 1 kB as JSON. Paths that end in an odd and an even digit differ in type, so a
 * scenario chooses by its paths whether a navigation changes the view's class.
 */
export function contextFor(path: string): Context {
  const isSection = path.startsWith('/site');
  return {
    type: isSection ? 'Section' : Number(path.at(-1)) % 2 ? 'Folder' : 'Page',
    title: path,
    text: TEXT,
    tags: ['one', 'two', 'three'],
    author: { id: 7, name: 'editor' },
    children: isSection ? [...'abcdefghij'].map((name) => `${path}/${name}`) : [],
  };
}

/** The paths above one, from the first segment down. */
export function pathsAbove(path: string): string[] {
  const names = path.split('/');
  return names.slice(2).map((_, index) => names.slice(0, index + 2).join('/'));
}
