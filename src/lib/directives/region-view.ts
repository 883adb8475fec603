import {
  ApplicationRef,
  Component,
  DestroyRef,
  Directive,
  effect,
  inject,
  InjectionToken,
  input,
  Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { Address } from '../address/address';
import { toTraverseError } from '../errors/to-traverse-error';
import { MaybeAsync } from '../store/later';
import { contentAt } from '../selectors/target-data';
import { TraversalStore } from '../store/traversal-store';
import { leaveQuestion } from '../views/leave-question';
import { Region, Scene, Stage } from '../views/region';
import { ViewLookup } from '../views/view-lookup';
import { VIEW_SCOPE } from '../views/view-scope';
import { ViewHost } from '../views/view-slot';

export const RECREATES_VIEWS = /* @__PURE__ */ new InjectionToken<boolean>('RECREATES_VIEWS');

/** What an outlet or a tile tells its stage. */
export interface StageOwner {
  region(): Region;
  /** Inside a wrapper, which is on show already, the stage shows the view itself. */
  readonly isInWrapper: boolean;
}

/**
 * Shows a region's scene. A view is destroyed as soon as the store leaves it, but the next one is
 * created in change detection: a navigation may end at any time, in the midst of a hook too.
 */
@Directive({ selector: '[traverserStage]' })
export class TraverserStage implements Stage {
  readonly traverserStage = input.required<StageOwner>();

  private readonly container = inject(ViewContainerRef);
  private readonly store = inject(TraversalStore);
  private readonly lookup = inject(ViewLookup);
  private readonly application = inject(ApplicationRef);
  /** That of the wrapper, or of the view, that this stage is in. */
  private readonly outer: TraverserStage | null = inject(TraverserStage, {
    optional: true,
    skipSelf: true,
  });
  private readonly recreates = inject(RECREATES_VIEWS, { optional: true });
  private region?: Region;
  private host?: ViewHost;
  private isHeld = false;

  constructor() {
    effect(() => {
      const region = this.traverserStage().region();
      region.scene();
      untracked(() => this.holdingOuter(() => this.show(region)));
    });
    inject(DestroyRef).onDestroy(() => this.region?.stages.delete(this));
  }

  clearFor(scene: Scene): void {
    // The change may come from an effect of the view, which Angular cannot destroy it in. This
    // stage's own effect follows in the same tick. No public API tells that one is running.
    if (!(this.application as { _runningTick?: boolean })._runningTick) this.clearUnlessKept(scene);
    if (!this.host) queueMicrotask(() => this.showEarly());
  }

  /** Before change detection, so that the view's first hooks may change what its ancestors show. */
  private showEarly(): void {
    const { region } = this;
    if (this.host || !region?.stages.has(this)) return;
    this.store.attempt(() => {
      this.holdingOuter(() => this.show(region));
      this.isHeld = true;
      try {
        this.holdingOuter(() => this.host?.ref.hostView.detectChanges());
      } finally {
        this.isHeld = false;
      }
    });
  }

  canLeave(next: Address | null): MaybeAsync<boolean> | undefined {
    const { host } = this;
    if (!host || this.isWrapper(host.scene()) || (next && this.staysFor(next, host)))
      return undefined;
    return leaveQuestion(host.ref, host.scene().candidate?.view.canLeave, () =>
      this.lookup.destination(next, this.store.state.prefix),
    );
  }

  /** Another query or fragment keeps the view, unless a predicate or the policy minds it. */
  private staysFor(next: Address, host: ViewHost): boolean {
    const { place } = host.scene();
    const { cache, prefix } = this.store.state;
    if (this.recreates || next.path !== place?.path) return false;
    if (this.region?.tile === undefined && next.viewPath !== place.viewPath) return false;
    const choice = this.region?.choose({ ...next, id: 0 }, prefix, contentAt(cache, place));
    return choice?.candidate?.component === host.component;
  }

  viewElement(): HTMLElement | undefined {
    if (!this.host || this.isWrapper(this.host.scene())) return undefined;
    return this.host.ref.location.nativeElement;
  }

  /**
   * Angular fails if a view is destroyed by an effect inside it. So whatever the work changes, the
   * stages round this one keep their views until their own effects run.
   */
  private holdingOuter(work: () => void): void {
    const { outer } = this;
    if (!outer) return work();
    const wasHeld = outer.isHeld;
    outer.isHeld = true;
    try {
      outer.holdingOuter(work);
    } finally {
      outer.isHeld = wasHeld;
    }
  }

  private show(region: Region): void {
    if (region !== this.region) {
      this.region?.stages.delete(this);
      this.region = region;
      region.stages.add(this);
      this.clear();
    }
    // A predicate or a permission may have changed through a signal, unseen by the store.
    region.publish();
    const scene = region.current;
    this.clearUnlessKept(scene);
    const component = this.componentFor(scene);
    try {
      if (this.host) this.host.update(scene);
      else if (component) this.create(component, region, scene);
    } catch (thrown) {
      this.clear();
      const { place, candidate } = scene;
      if (!place || !candidate) throw thrown;
      region.fail(place, candidate.view, thrown, toTraverseError(thrown, place.path));
      this.show(region);
    }
  }

  private create(component: Type<unknown>, region: Region, scene: Scene): void {
    const inner = this.isWrapper(scene) ? WrappedView : undefined;
    this.host = new ViewHost(this.container, component, region, scene, inner);
    // An error view is rendered here, where a fault in its template can still be made good.
    if (scene.candidate?.view.kind === 'error') this.host.ref.changeDetectorRef.detectChanges();
    // Its constructor may have navigated.
    if (region.current !== scene) this.show(region);
  }

  private clearUnlessKept(scene: Scene): void {
    if (!this.host || this.isHeld) return;
    const shown = this.host.scene();
    const isKept =
      this.host.component === this.componentFor(scene) &&
      (this.isWrapper(shown) ||
        (this.recreates
          ? shown.place?.id === scene.place?.id
          : shown.place?.path === scene.place?.path));
    if (!isKept) this.clear();
  }

  private clear(): void {
    this.host = undefined;
    this.container.clear();
  }

  private componentFor(scene: Scene): Type<unknown> | null | undefined {
    const wrapper = scene.candidate?.view.wrapper;
    if (!this.traverserStage().isInWrapper) return wrapper ?? scene.component;
    // A wrapper that is on its way out shows nothing.
    return wrapper === this.outer?.host?.component ? scene.component : null;
  }

  private isWrapper({ candidate }: Scene): boolean {
    return !this.traverserStage().isInWrapper && !!candidate?.view.wrapper;
  }
}

/** Holds the view that a wrapper projects. */
@Component({
  selector: 'traverser-view',
  imports: [TraverserStage],
  template: '<ng-container [traverserStage]="this" />',
})
export class WrappedView implements StageOwner {
  readonly isInWrapper = true;
  private readonly scope = inject(VIEW_SCOPE);

  region(): Region {
    return this.scope.region;
  }
}
