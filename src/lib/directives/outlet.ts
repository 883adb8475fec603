import { Component, DestroyRef, inject, OnInit, PendingTasks } from '@angular/core';
import { Runtime } from '../effects/runtime';
import { failure } from '../errors/failure';
import { Navigations } from '../navigation/navigations';
import { Regions } from '../views/regions';
import { VIEW_SCOPE } from '../views/view-scope';
import { Outlets } from './outlets';
import { RegionView } from './region-view';

/** Shows the page, or inside a wrapper the wrapped view. The first one traverses the browser's URL. */
@Component({
  selector: 'traverser-outlet',
  // Not OnPush, which would stop change detection before it reaches an ordinary view.
  imports: [RegionView],
  host: { '[attr.aria-busy]': 'outlets.isWaiting() || null' },
  template: '<ng-container [traverserRegion]="region" />',
})
export class TraverserOutlet implements OnInit {
  readonly #navigations = inject(Navigations);
  readonly #tasks = inject(PendingTasks);

  /** @internal */
  protected readonly region =
    inject(VIEW_SCOPE, { optional: true })?.region ?? inject(Regions).page;
  protected readonly outlets = inject(Outlets);

  constructor() {
    inject(Runtime);
    const scope = inject(VIEW_SCOPE, { optional: true });
    if (scope?.wrapper) return;
    if (scope)
      throw failure(
        9,
        ngDevMode &&
          'An outlet inside a view would show that view for ever. Use a tile, or a wrapper.',
      );
    inject(DestroyRef).onDestroy(this.outlets.add(this));
  }

  ngOnInit(): void {
    const done = this.#tasks.add();
    // Not now, because the navigation would change bindings that Angular has already checked.
    queueMicrotask(() => {
      this.#navigations.startFirst();
      done();
    });
  }
}
