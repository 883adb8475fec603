import {
  afterNextRender,
  ComponentRef,
  computed,
  Injector,
  reflectComponentType,
  signal,
  Signal,
  ViewContainerRef,
  WritableSignal,
} from '@angular/core';
import { BehaviorSubject } from 'rxjs';
import { Address } from '../../address/address';
import { VIEW_SHOWN } from '../../signals/view-shown';
import { RegionSnapshot } from '../../views/region';
import { VIEW_SCOPE, ViewScope } from '../../views/view-scope';
import { withValue } from '../../views/view-slot';
import { saveDomState } from './dom-state';

/** One instance of a view with `keepAlive`, on show or hidden. */
export class KeptView {
  /** The names of the history entries that it is the view of. Another query adds one. */
  readonly entries = new Set<string>();
  readonly ref: ComponentRef<unknown>;
  readonly #shown = new BehaviorSubject(true);
  /** Each outlet that shows the view brings a signal of its own, and leaves it frozen. */
  readonly #source: WritableSignal<Signal<RegionSnapshot>>;
  readonly #snapshot = computed(() => this.#source()());
  readonly #takesContext: boolean;
  #restoreDom?: () => void;

  /** @param create makes the component with the injector that it is given */
  constructor(parent: Injector, create: (injector: Injector) => ComponentRef<unknown>) {
    const scope = parent.get(VIEW_SCOPE);
    this.#source = signal(scope.snapshot);
    const scoped = withValue(parent, VIEW_SCOPE, { ...scope, snapshot: this.#snapshot });
    this.ref = create(withValue(scoped, VIEW_SHOWN, this.#shown.asObservable()));
    const inputs = reflectComponentType(this.ref.componentType)?.inputs ?? [];
    this.#takesContext = inputs.some(({ templateName }) => templateName === 'context');
    this.ref.onDestroy(() => this.#shown.complete());
  }

  /** What it shows, or showed last. */
  get address(): Address {
    return this.#snapshot().address as Address;
  }

  fits({ component, address }: RegionSnapshot): boolean {
    return component === this.ref.componentType && address?.path === this.address.path;
  }

  update(context: unknown): void {
    if (this.#takesContext) this.ref.setInput('context', context);
  }

  hide(container: ViewContainerRef): void {
    this.#restoreDom = saveDomState(this.ref.location.nativeElement);
    this.#shown.next(false);
    container.detach(container.indexOf(this.ref.hostView));
  }

  show(container: ViewContainerRef, { snapshot }: ViewScope): void {
    this.#source.set(snapshot);
    this.update(snapshot().target.context);
    container.insert(this.ref.hostView);
    this.ref.changeDetectorRef.markForCheck();
    const restore = this.#restoreDom as () => void;
    // Inside a new wrapper, the element may reach the document only with the next rendering.
    if (this.ref.location.nativeElement.isConnected) restore();
    else afterNextRender({ write: restore }, { injector: container.injector });
    this.#shown.next(true);
  }
}
