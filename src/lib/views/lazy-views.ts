import {
  createNgModule,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injectable,
  PendingTasks,
  reflectComponentType,
  Type,
} from '@angular/core';
import { cutPrefix } from '../address/address';
import { failure } from '../errors/failure';
import { TraversalStore } from '../store/traversal-store';
import { ModuleWithViews, View, ViewKind, ViewMapping } from './view';
import { ViewRegistry } from './view-registry';

/** Loads lazy components and NgModules. A load that failed is forgotten, and so tried again. */
@Injectable({ providedIn: 'root' })
export class LazyViews {
  readonly #registry = inject(ViewRegistry);
  readonly #injector = inject(EnvironmentInjector);
  readonly #tasks = inject(PendingTasks);
  readonly #store = inject(TraversalStore);
  readonly #loads = new Map<View, Promise<void>>();
  readonly #modules = new Map<Type<unknown>, EnvironmentInjector>();

  load(view: View): Promise<void> {
    let load = this.#loads.get(view);
    if (!load) {
      const done = this.#tasks.add();
      load = Promise.resolve()
        .then(view.loadComponent)
        .then((loaded) => this.#adopt(view, Object(loaded).default ?? loaded))
        .finally(() => {
          this.#loads.delete(view);
          done();
        });
      this.#loads.set(view, load);
    }
    return load;
  }

  #adopt(view: View, loaded: Type<unknown> & ModuleWithViews): void {
    if (this.#store.isDestroyed) return;
    if (loaded?.traverserViews ?? loaded?.traverserTiles) {
      const { traverserViews = [], traverserTiles = [] } = loaded;
      const injector = this.#modules.get(loaded) ?? this.#create(loaded);
      view.injector = injector;
      view.mappings = view.kind === 'tile' ? traverserTiles : traverserViews;
      this.#addOthers(view, 'view', traverserViews);
      this.#addOthers(view, 'tile', traverserTiles);
    } else if (loaded && reflectComponentType(loaded)) {
      view.component = loaded;
    } else {
      throw failure(
        11,
        ngDevMode && 'The loader gave neither a component nor an NgModule with traverserViews.',
      );
    }
    this.#registry.announce(view);
  }

  #create(module: Type<unknown>): EnvironmentInjector {
    const ref = createNgModule(module, this.#injector);
    this.#injector.get(DestroyRef).onDestroy(() => ref.destroy());
    this.#modules.set(module, ref.injector);
    return ref.injector;
  }

  /** Registers what a module lists beyond the lazy views that lead to it, which keep their options. */
  #addOthers(lazy: View, kind: ViewKind, mappings: readonly ViewMapping[]): void {
    for (const { name, components } of mappings) {
      const covering = [lazy, ...this.#registry.all(kind)].filter(
        (view) => view.loadComponent && view.kind === kind && cutPrefix(name, view.name),
      );
      // A permission on the name holds, whichever view it was that loaded the module.
      const options = { ...covering[0], loadComponent: undefined, mappings: undefined };
      for (const [marker, component] of Object.entries(components)) {
        const isKnown =
          covering.some((view) => view.marker === marker || view.marker === '*') ||
          this.#registry
            .find(kind, name, marker)
            .some((view) => !view.when || view.component === component);
        if (isKnown) continue;
        this.#registry.add({ ...options, kind, name, marker, component, injector: lazy.injector });
      }
    }
  }
}
