import {
  ComponentRef,
  EnvironmentInjector,
  InjectOptions,
  Injector,
  ProviderToken,
  reflectComponentType,
  Type,
  ViewContainerRef,
} from '@angular/core';

/** How a slot creates a component. */
export interface SlotOptions {
  readonly injector: Injector;
  readonly environmentInjector?: EnvironmentInjector;
  readonly projectableNodes?: Node[][];
}

/** What an outlet or a tile needs of its slot. */
export type Slot = Readonly<Pick<ViewSlot, keyof ViewSlot>>;

// `reflectComponentType` is slow, and its answer never changes.
const inputNames = /* @__PURE__ */ new WeakMap<Type<unknown>, readonly string[]>();

/** Holds one component at a time, and gives it a value through one input if it has that input. */
export class ViewSlot {
  ref?: ComponentRef<unknown>;

  readonly #container: ViewContainerRef;
  readonly #input: string;
  #component?: Type<unknown>;
  #id: unknown;

  constructor(container: ViewContainerRef, input: string) {
    this.#container = container;
    this.#input = input;
  }

  /** Whether the instance on show was made from this component for this id, and so may stay. */
  holds(component: Type<unknown> | null | undefined, id: unknown): boolean {
    return !!this.ref && component === this.#component && id === this.#id;
  }

  /** The slot must be empty. */
  create(
    component: Type<unknown>,
    id: unknown,
    value: unknown,
    options: SlotOptions,
  ): ComponentRef<unknown> {
    if (!inputNames.has(component)) {
      inputNames.set(
        component,
        reflectComponentType(component)?.inputs.map(({ templateName }) => templateName) ?? [],
      );
    }
    this.#component = component;
    this.#id = id;
    this.ref = this.#container.createComponent(component, options);
    this.update(value);
    return this.ref;
  }

  update(value: unknown): void {
    if (inputNames.get(this.#component as Type<unknown>)?.includes(this.#input))
      this.ref?.setInput(this.#input, value);
  }

  clear(): void {
    this.ref = undefined;
    this.#container.clear();
  }
}

/** As `Injector.create` with one value, at a fraction of its cost. */
export function withValue<T>(parent: Injector, token: ProviderToken<T>, value: T): Injector {
  return {
    get: (asked: ProviderToken<unknown>, notFound?: unknown, options?: InjectOptions) =>
      asked === token ? value : parent.get(asked, notFound, options),
  };
}
