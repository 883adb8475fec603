import { Action } from '@ngrx/store';
import { plainTarget, TargetData, TargetInput } from './target';
import { EMPTY_TILE, LOAD_TILE, UPDATE_TILE } from './core-types';

/** Shows an address in a tile. */
export class LoadTile implements Action {
  readonly type = LOAD_TILE;
  constructor(readonly payload: { readonly tile: string; readonly path: string }) {}
}

/** Tells of each tile that is loaded. Dispatched by an application, it shows that target. */
export class UpdateTile implements Action {
  readonly type = UPDATE_TILE;
  readonly payload: { readonly tile: string; readonly target: TargetData };

  constructor({ tile, target }: { readonly tile: string; readonly target: TargetInput }) {
    this.payload = { tile, target: plainTarget(target) };
  }
}

/** Leaves a tile empty. */
export class EmptyTile implements Action {
  readonly type = EMPTY_TILE;
  constructor(readonly payload: { readonly tile: string }) {}
}
