import {
  ApplicationRef,
  Component,
  ComponentRef,
  DestroyRef,
  Directive,
  effect,
  inject,
  InjectionToken,
  Injector,
  input,
  reflectComponentType,
  runInInjectionContext,
  signal,
  Type,
  untracked,
  ViewContainerRef,
  ViewRef,
  WritableSignal,
} from '@angular/core';
import { Address, formatAddress } from '../address/address';
import { MaybeAsync } from '../async/later';
import { toTraverseError } from '../errors/to-traverse-error';
import { askOnce } from '../navigation/ask-once';
import { contentAt } from '../selectors/target-data';
import { isTicking } from '../store/is-ticking';
import { TraversalStore } from '../store/traversal-store';
import { guardTarget } from '../views/guard-target';
import { Region, RegionRenderer, RegionSnapshot } from '../views/region';
import { GuardTarget } from '../views/view';
import { VIEW_SCOPE } from '../views/view-scope';
import { Slot, SlotOptions, ViewSlot, withValue } from '../views/view-slot';

export const RECREATES_VIEWS = /* @__PURE__ */ new InjectionToken<boolean>('RECREATES_VIEWS');

/** Creates the holder of a view, and then a wrapper that has the holder in its `<ng-content>`. */
export type Projection = (
  container: ViewContainerRef,
  injector: Injector,
  createWrapper: (holder: Element) => ComponentRef<unknown>,
) => void;

export const PROJECTION = /* @__PURE__ */ new InjectionToken<Projection>('PROJECTION');

/** Makes the slot of an outlet or a tile, in its injection context. */
export const SLOT_FACTORY = /* @__PURE__ */ new InjectionToken<(owner: RegionView) => Slot>('SLOT');

/** How many regions are creating or checking a view just now. */
const RENDERING = /* @__PURE__ */ new InjectionToken('RENDERING', {
  factory: () => ({ depth: 0 }),
});

/** Keeps a view slot in step with a region. The outlet and the tile each hold one. */
@Directive({ selector: '[traverserRegion]' })
export class RegionView implements RegionRenderer {
  readonly traverserRegion = input.required<Region>();

  readonly #container = inject(ViewContainerRef);
  readonly #slot =
    inject(SLOT_FACTORY, { optional: true })?.(this) ?? new ViewSlot(this.#container, 'context');
  readonly #store = inject(TraversalStore);
  readonly #application = inject(ApplicationRef);
  readonly #rendering = inject(RENDERING);
  readonly #recreates = inject(RECREATES_VIEWS, { optional: true });
  readonly #project = inject(PROJECTION, { optional: true }) ?? project;
  readonly #outer = inject(VIEW_SCOPE, { optional: true });
  #region?: Region;
  /** The snapshot that the component in the slot sees. */
  #shown?: WritableSignal<RegionSnapshot>;

  constructor() {
    effect(() => {
      const region = this.traverserRegion();
      region.snapshot();
      untracked(() => this.#whileRendering(() => this.#render(region)));
    });
    inject(DestroyRef).onDestroy(() => this.#region?.renderers.delete(this));
  }

  update(snapshot: RegionSnapshot): void {
    // Angular cannot destroy a view that it is checking. The effect above follows in the same tick.
    if (this.#rendering.depth || isTicking(this.#application) || this.#keepOrClear(snapshot))
      return;
    // The next view is created once every subscriber has the new state. That is before change
    // detection, so its first hooks may still change what its ancestors show.
    queueMicrotask(() => {
      const region = this.#region;
      if (this.#slot.ref || !region?.renderers.has(this)) return;
      this.#store.attempt(() =>
        this.#whileRendering(() => {
          this.#render(region);
          checkEarly(this.#slot.ref?.hostView);
        }),
      );
    });
  }

  canLeave(next: Address | null, isMove?: boolean): MaybeAsync<boolean> | undefined {
    const { ref } = this.#slot;
    const shown = this.#shown?.();
    if (!ref || !shown || this.#wrapperOf(shown)) return undefined;
    const view = ref.instance as { canLeave?(next: GuardTarget): MaybeAsync<boolean> };
    const option = shown.candidate?.view.canLeave;
    if ((!option && typeof view.canLeave !== 'function') || (next && this.#staysAt(next, shown)))
      return undefined;
    const ask = (): MaybeAsync<boolean> | undefined =>
      option ? option(view, guardTarget(next)) : view.canLeave?.(guardTarget(next));
    const about = next ? formatAddress(next) : '';
    return askOnce(view, about, isMove, () => runInInjectionContext(ref.injector, ask) ?? false);
  }

  viewElement(): HTMLElement | undefined {
    return this.#shown && !this.#wrapperOf(this.#shown())
      ? this.#slot.ref?.location.nativeElement
      : undefined;
  }

  /** Another query or fragment keeps the view, unless a predicate or a permission depends on it. */
  #staysAt(next: Address, { address, component }: RegionSnapshot): boolean {
    const region = this.#region as Region;
    return (
      !this.#recreates &&
      next.path === address?.path &&
      (region.tile !== undefined || next.viewPath === address.viewPath) &&
      region.choose(next, contentAt(this.#store.state.cache, address)).candidate?.component ===
        component
    );
  }

  #whileRendering(work: () => void): void {
    this.#rendering.depth++;
    try {
      work();
    } finally {
      this.#rendering.depth--;
    }
  }

  #render(region: Region): void {
    if (region !== this.#region) {
      this.#region?.renderers.delete(this);
      this.#region = region;
      region.renderers.add(this);
      this.#slot.clear();
    }
    // A predicate or a permission may have changed through a signal, which the store does not see.
    region.publish();
    const snapshot = region.current;
    try {
      if (!this.#keepOrClear(snapshot)) this.#create(region, snapshot);
    } catch (thrown) {
      this.#slot.clear();
      const { address, candidate } = snapshot;
      if (!address || !candidate) throw thrown;
      region.fail(address, candidate.view, thrown, toTraverseError(thrown, address.path));
    }
    // The view has failed, or its constructor has navigated.
    if (region.current !== snapshot) this.#render(region);
  }

  /** Gives the snapshot to the component on show if it stays, and otherwise destroys it. */
  #keepOrClear(snapshot: RegionSnapshot): boolean {
    const stays = this.#slot.holds(this.#componentOf(snapshot), this.#idOf(snapshot));
    if (!stays) this.#slot.clear();
    else if (this.#shown?.() !== snapshot) {
      this.#shown?.set(snapshot);
      this.#slot.update(snapshot.target.context);
    }
    return stays;
  }

  #create(region: Region, snapshot: RegionSnapshot): void {
    const component = this.#componentOf(snapshot);
    if (!component) return;
    const wrapper = this.#wrapperOf(snapshot);
    this.#shown = signal(snapshot);
    const injector = withValue(this.#container.injector, VIEW_SCOPE, {
      region,
      snapshot: this.#shown,
      wrapper,
    });
    const create = (options: Partial<SlotOptions>): ComponentRef<unknown> =>
      this.#slot.create(component, this.#idOf(snapshot), snapshot.target.context, {
        injector,
        ...options,
      });
    const slots = (wrapper && reflectComponentType(wrapper)?.ngContentSelectors) ?? [];
    const slot = slots.lastIndexOf('*');
    // A wrapper outlives the view, so it does not get the injector of that view's lazy NgModule.
    if (slot < 0)
      create({ environmentInjector: wrapper ? undefined : snapshot.candidate?.view.injector });
    else {
      this.#project(this.#container, injector, (holder) => {
        // It would show beside the wrapper for as long as an `@if` hides the slot.
        holder.remove();
        return create({ projectableNodes: slots.map((_, at) => (at === slot ? [holder] : [])) });
      });
    }
    // An error view is checked here, where the built-in one can still replace it if it throws.
    if (snapshot.candidate?.view.kind === 'error')
      this.#slot.ref?.changeDetectorRef.detectChanges();
  }

  /** Whether this is inside the wrapper of its own region, and so shows the view itself. */
  #isInWrapper(): boolean {
    return !!this.#outer?.wrapper && this.#outer.region === this.#region;
  }

  #wrapperOf({ candidate }: RegionSnapshot): Type<unknown> | undefined {
    return this.#isInWrapper() ? undefined : candidate?.view.wrapper;
  }

  #componentOf(snapshot: RegionSnapshot): Type<unknown> | null {
    // A wrapper that is about to be replaced shows nothing.
    if (this.#isInWrapper() && snapshot.candidate?.view.wrapper !== this.#outer?.wrapper)
      return null;
    return this.#wrapperOf(snapshot) ?? snapshot.component;
  }

  /** An instance stays for as long as this does: a wrapper always, and a view on one path. */
  #idOf(snapshot: RegionSnapshot): unknown {
    return !this.#wrapperOf(snapshot) && snapshot.address?.[this.#recreates ? 'id' : 'path'];
  }
}

const project: Projection = (container, injector, createWrapper) => {
  // Angular cannot hydrate nodes that were projected by hand. `withHydration` has a way round that.
  container.element.nativeElement.parentNode.setAttribute('ngSkipHydration', '');
  createWrapper(container.createComponent(WrappedView, { injector }).location.nativeElement);
};

/** Leaves an error that comes with every check to Angular's own check, so that it is logged once. */
function checkEarly(view: ViewRef | undefined): void {
  try {
    view?.detectChanges();
  } catch (first) {
    try {
      view?.detectChanges();
    } catch (second) {
      if (`${second}` === `${first}`) return view?.markForCheck();
    }
    throw first;
  }
}

/** Holds the view that a wrapper projects. Like the outlet, it is not OnPush. */
@Component({
  selector: 'traverser-view',
  imports: [RegionView],
  template: '<ng-container [traverserRegion]="region" />',
})
export class WrappedView {
  protected readonly region = inject(VIEW_SCOPE).region;
}
