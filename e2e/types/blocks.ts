// This is compiled, never run. The compiler fails on a `@ts-expect-error` that has no error.
import type { InputSignal } from '@angular/core';
import { type BlockDefinition, injectBlock, withBlocks } from 'ngrx-traverser/content';
import { PageView, typeOf } from './fixtures';

interface Hero {
  readonly headline: string;
}

interface Quote {
  readonly author: string;
}

declare module 'ngrx-traverser' {
  interface MarkerTypes {
    hero: Hero;
    quote: Quote;
  }
}

declare class HeroBlock {
  readonly block: InputSignal<Hero>;
}
declare const definitions: BlockDefinition[];

typeOf(injectBlock('hero')()).is<Hero>(true);
typeOf(injectBlock<Quote>()()).is<Quote>(true);
// @ts-expect-error the marker is not declared
injectBlock('heor');

withBlocks(definitions);
withBlocks([
  { for: 'hero', component: HeroBlock, when: ({ block }) => typeOf(block).is<Hero>(true) },
  { for: ['undeclared', '*'], loadComponent: async () => ({ default: HeroBlock }) },
  // A `context` input means nothing to a block.
  { for: 'quote', component: PageView },
]);
// @ts-expect-error A block input does not fit the marker quote
withBlocks([{ for: ['hero', 'quote'], component: HeroBlock }]);
// @ts-expect-error a lazy component is checked too
withBlocks([{ for: 'quote', loadComponent: async () => ({ default: HeroBlock }) }]);
// @ts-expect-error a hero has no author
withBlocks([{ for: 'hero', component: HeroBlock, when: ({ block }) => !!block.author }]);
// @ts-expect-error only views have wrappers
withBlocks([{ for: 'hero', component: HeroBlock, wrapper: PageView }]);
