import { Component, DestroyRef, inject, OnInit, PendingTasks } from '@angular/core';
import { Navigations } from '../navigation/navigations';
import { Runtime } from '../effects/runtime';
import { failure } from '../errors/failure';
import { Region } from '../views/region';
import { Regions } from '../views/regions';
import { VIEW_SCOPE } from '../views/view-scope';
import { Outlets } from './outlets';
import { TraverserStage } from './region-view';

/** Shows the page, or inside a wrapper the wrapped view. The first one traverses the browser's URL. */
@Component({
  selector: 'traverser-outlet',
  imports: [TraverserStage],
  host: { '[attr.aria-busy]': 'outlets.isWaiting() || null' },
  template: '<ng-container [traverserStage]="this" />',
})
export class TraverserOutlet implements OnInit {
  private readonly scope = inject(VIEW_SCOPE, { optional: true });
  private readonly navigations = inject(Navigations);
  private readonly regions = inject(Regions);
  private readonly tasks = inject(PendingTasks);
  protected readonly outlets = inject(Outlets);

  /** @internal */
  readonly isInWrapper = !!this.scope?.isWrapper;

  constructor() {
    inject(Runtime);
    if (this.scope && !this.isInWrapper) {
      throw failure(
        9,
        'An outlet inside a view would show that view for ever. Use a tile, or a wrapper.',
      );
    }
    if (!this.scope) inject(DestroyRef).onDestroy(this.outlets.add(this));
  }

  /** @internal */
  region(): Region {
    return this.scope?.region ?? this.regions.page;
  }

  ngOnInit(): void {
    const done = this.tasks.add();
    // After this change detection, whose bindings the navigation would change behind its back.
    void Promise.resolve().then(() => {
      this.navigations.startFirst();
      done();
    });
  }
}
