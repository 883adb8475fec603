import { inject, ModuleWithProviders, NgModule } from '@angular/core';
import { provideClassInterceptors } from './features/class-interceptors';
import { TraverserButton } from './directives/button';
import { TraverserLink } from './directives/link';
import { TraverserOutlet } from './directives/outlet';
import { TraverserTile } from './directives/tile';
import { Runtime } from './effects/runtime';
import { TraverserFeature } from './features/feature';
import { provideTraverser } from './provide-traverser';

/** The outlet, the tile and the two `traverseTo` directives, for NgModules. */
@NgModule({
  imports: [TraverserOutlet, TraverserTile, TraverserLink, TraverserButton],
  exports: [TraverserOutlet, TraverserTile, TraverserLink, TraverserButton],
  providers: [provideClassInterceptors()],
})
export class TraversalModule {}

/** Registers the state and the effects in an NgModule application, beside `StoreModule.forRoot`. */
@NgModule()
export class StateTraverserModule {
  constructor() {
    inject(Runtime);
  }

  /** Takes the same features as `provideTraverser`. */
  static forRoot(...features: TraverserFeature[]): ModuleWithProviders<StateTraverserModule> {
    return { ngModule: StateTraverserModule, providers: [provideTraverser(...features)] };
  }
}
