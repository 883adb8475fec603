import { input, model, Type } from '@angular/core';
import { injectContext, Traverser, ViewDefinition } from 'ngrx-traverser';
import { Observable } from 'rxjs';

export interface Folder {
  title: string;
  items: string[];
}

export interface Page {
  title: string;
  text: string;
}

// Decorators leave no trace in a type, so these stand for components without them.
export class FolderView {
  readonly context = input.required<Folder>();
}
export class PageView {
  readonly context = input<Page>();
}
export class TitleView {
  readonly context = input.required<{ title: string }>();
}
export class FeaturedPageView {
  readonly context = input.required<Page & { picture: string }>();
}
export class PageForm {
  readonly context = model.required<Page>();
}
export class PageLength {
  readonly context = input(0, { transform: (page: Page) => page.text.length });
}
export class DecoratedPageView {
  context?: Page;
}
export class InjectingView {
  readonly context = injectContext<Page>();
}
export class ProtectedView {
  protected readonly context = injectContext<Page>();
}
export class ObservingView {
  context?: Observable<Page>;
}

export class RightModule {
  static traverserViews = [
    { name: 'view', components: { Folder: FolderView } },
    { name: 'edit', components: { Page: PageForm } },
  ];
  readonly isModule = true;
}
export class WrongModule {
  static traverserTiles = [{ name: 'side', components: { Folder: PageView } }];
  readonly isModule = true;
}

export declare const traverser: Traverser;
export declare const anyComponent: Type<unknown>;
export declare const definitions: ViewDefinition[];

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>(true)` compiles only where the type is exactly `T`. `any` is not. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(proof: Same<Actual, Expected>): true;
};
