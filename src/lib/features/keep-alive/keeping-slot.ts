import { ComponentRef, DestroyRef, inject, Type, untracked, ViewContainerRef } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { skip } from 'rxjs';
import { RegionView } from '../../directives/region-view';
import { EntryNames } from '../../history/entry-names';
import { VIEW_SHOWN } from '../../signals/view-shown';
import { Regions } from '../../views/regions';
import { VIEW_SCOPE } from '../../views/view-scope';
import { Slot, SlotOptions, ViewSlot } from '../../views/view-slot';
import { HiddenViews } from './hidden-views';
import { KeptView } from './kept-view';

/** A view slot that hides the page's view where a plain one destroys it, and brings it back. */
export class KeepingSlot implements Slot {
  readonly #container = inject(ViewContainerRef);
  readonly #plain = new ViewSlot(this.#container, 'context');
  readonly #hidden = inject(HiddenViews);
  readonly #entries = inject(EntryNames);
  readonly #page = inject(Regions).page;
  readonly #owner: RegionView;
  /** The view on show, if it has `keepAlive`. */
  #kept?: { readonly view: KeptView; readonly id: unknown; readonly resets: number; entry: string };
  /** An outlet clears its slot before it first renders. Until then its input cannot be read. */
  #hasRegion = false;

  constructor(owner: RegionView) {
    this.#owner = owner;
    const { hiders } = this.#hidden;
    const hide = (entry: string): void => this.#hideIfLeft(entry);
    hiders.add(hide);
    inject(DestroyRef).onDestroy(() => hiders.delete(hide));

    // A tile inside a hidden view must not follow the next page, nor be asked about leaving it.
    inject(VIEW_SHOWN, { optional: true })
      ?.pipe(skip(1), takeUntilDestroyed())
      .subscribe((isShown) => {
        if (this.#hasRegion)
          untracked(owner.traverserRegion).renderers[isShown ? 'add' : 'delete'](owner);
      });
  }

  get ref(): ComponentRef<unknown> | undefined {
    return this.#kept?.view.ref ?? this.#plain.ref;
  }

  holds(component: Type<unknown> | null | undefined, id: unknown): boolean {
    const kept = this.#kept;
    if (!kept) return this.#plain.holds(component, id);
    const entry = this.#entries.ofPage();
    if (component !== kept.view.ref.componentType || id !== kept.id) return false;
    // A jump in the history may lead to an earlier instance for the same path.
    if (this.#hidden.at(entry)?.fits(this.#page.current)) return false;
    this.#hidden.forget(entry);
    kept.view.entries.add((kept.entry = entry));
    return true;
  }

  create(
    component: Type<unknown>,
    id: unknown,
    value: unknown,
    options: SlotOptions,
  ): ComponentRef<unknown> {
    const scope = options.injector.get(VIEW_SCOPE);
    const create = (injector = options.injector): ComponentRef<unknown> =>
      this.#plain.create(component, id, value, { ...options, injector });
    if (scope.region !== this.#page || scope.wrapper) return create();

    const snapshot = scope.snapshot();
    const entry = this.#entries.ofPage();
    let view = this.#hidden.at(entry);
    if (view?.fits(snapshot)) {
      this.#hidden.take(view);
      this.#kept = { view, id, entry, resets: this.#hidden.resets };
      view.show(this.#container, scope);
      return view.ref;
    }
    // A network error passes, and a retry then finds the view with all that was typed into it.
    if (!/^(network|timeout|server)$/.test(snapshot.error?.kind ?? '')) this.#hidden.forget(entry);
    if (!snapshot.candidate?.view.keepAlive || snapshot.error || !entry) return create();
    view = new KeptView(options.injector, create);
    view.entries.add(entry);
    this.#kept = { view, id, entry, resets: this.#hidden.resets };
    return view.ref;
  }

  update(value: unknown): void {
    if (this.#kept) this.#kept.view.update(value);
    else this.#plain.update(value);
  }

  clear(): void {
    this.#hasRegion = true;
    // This may be a wrapper's slot, and the view inside must get out before it is destroyed.
    if (untracked(this.#owner.traverserRegion) === this.#page && this.ref)
      this.#hidden.hiders.forEach((hide) => hide(this.#entries.ofPage()));
    this.#kept = undefined;
    this.#plain.clear();
  }

  #hideIfLeft(entry: string): void {
    const kept = this.#kept;
    // At its own entry, an error or a reset has taken the view away, and it must not come back.
    if (!kept || kept.entry === entry || kept.resets !== this.#hidden.resets) return;
    this.#kept = undefined;
    kept.view.hide(this.#container);
    this.#plain.clear();
    this.#hidden.add(kept.view, entry);
  }
}
