import {
  ComponentMirror,
  ComponentRef,
  InjectOptions,
  Injector,
  ProviderToken,
  reflectComponentType,
  signal,
  Type,
  ViewContainerRef,
  WritableSignal,
} from '@angular/core';
import { Region, Scene } from './region';
import { VIEW_SCOPE, ViewScope } from './view-scope';

/** A view or a wrapper on show, with the scene that it sees. */
export class ViewHost {
  readonly ref: ComponentRef<unknown>;
  readonly scene: WritableSignal<Scene>;

  private readonly takesContext: boolean;

  /** @param inner shows the view, in a wrapper that has `<ng-content>` for it */
  constructor(
    container: ViewContainerRef,
    readonly component: Type<unknown>,
    region: Region,
    scene: Scene,
    inner?: Type<unknown>,
  ) {
    this.scene = signal(scene);
    const scope: ViewScope = { region, scene: this.scene, isWrapper: !!inner };
    const injector = withScope(container.injector, scope);
    const mirror = reflectComponentType(component);
    const projectableNodes = inner && project(inner, mirror, container, injector);
    // A wrapper outlives the view, so it must not bring that view's lazy NgModule to the next.
    const environmentInjector = inner ? undefined : scene.candidate?.view.injector;
    this.ref = container.createComponent(component, {
      injector,
      environmentInjector,
      projectableNodes,
    });
    this.takesContext = !!mirror?.inputs.some(({ templateName }) => templateName === 'context');
    this.update(scene);
  }

  update(scene: Scene): void {
    this.scene.set(scene);
    if (this.takesContext) this.ref.setInput('context', scene.target.context);
  }
}

/** As `Injector.create` with one value, at a fraction of its cost. */
function withScope(parent: Injector, scope: ViewScope): Injector {
  return {
    get: (token: ProviderToken<unknown>, notFound?: unknown, options?: InjectOptions) =>
      token === VIEW_SCOPE ? scope : parent.get(token, notFound, options),
  };
}

/** Creates the view's holder for a wrapper's `<ng-content>`, if it has one. */
function project(
  inner: Type<unknown>,
  wrapper: ComponentMirror<unknown> | null,
  container: ViewContainerRef,
  injector: Injector,
): Node[][] | undefined {
  const slots = wrapper?.ngContentSelectors;
  // Angular cannot hydrate nodes that were projected by hand, so the outlet is rendered afresh.
  if (slots?.length) container.element.nativeElement.parentNode.setAttribute('ngSkipHydration', '');
  return slots?.map((_, index) => {
    if (index !== slots.lastIndexOf('*')) return [];
    const element: Element = container.createComponent(inner, { injector }).location.nativeElement;
    // It would show beside the wrapper for as long as an `@if` hides the slot.
    element.remove();
    return [element];
  });
}
