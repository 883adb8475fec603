import { signal } from '@angular/core';
import { TextBlock } from './blocks';
import { Context } from './context';

/** What the scenarios ask of each side, in that side's own best way. */
export interface Contender {
  navigate(path: string): Promise<unknown>;
  /** Changes the title of a cached context. */
  update(path: string, title: string): void;
  /** Replaces the blocks of the page on show by what `change` makes of them. */
  changeBlocks(path: string, change: (blocks: readonly TextBlock[]) => TextBlock[]): void;
  /** Caches contexts, each under its title. */
  seed(contexts: readonly Context[]): void;
  /** Opens a reader for good. */
  watch(path: string): void;
  /** Drops a path, or what lies below it. */
  clean(path: string, below: boolean): void;
  has(path: string): boolean;
}

/** The links that the root component shows, beside the page. */
export const links = signal<readonly string[]>([]);
