import { inject, Injectable } from '@angular/core';
import { createEffect } from '@ngrx/effects';
import { Action } from '@ngrx/store';
import { map, Observable, of, switchMap } from 'rxjs';
import { PAGE_SHOWN, Place, STORED, TILE_SHOWN } from '../actions/internal-actions';
import { EmptyTile, LoadTile, UpdateTile } from '../actions/tile-actions';
import { Types } from '../actions/types';
import { Address, formatAddress, ROOT } from '../address/address';
import { redirected } from '../address/redirect';
import { toTraverseError } from '../errors/to-traverse-error';
import { Addresses } from '../mounts/addresses';
import { redirectOf } from '../loading/traverser-cache';
import { TraversalStore } from '../store/traversal-store';
import { Region, Stage } from '../views/region';
import { Regions } from '../views/regions';
import { CacheWrites } from './cache-writes';
import { Guards } from '../navigation/check-guards';
import { Journey, Journeys } from '../navigation/pipeline';
import { onAction } from './on-action';
import { CANCELLED, outcomeOf } from '../store/outcome';

/** Where a tile's journey ends: at a place, in emptiness, or nowhere, since its view refused. */
type Arrival = Place | 'empty' | null;

const NOWHERE: Address = { ...ROOT, key: '' };

@Injectable({ providedIn: 'root' })
export class TileEffects {
  private readonly store = inject(TraversalStore);
  private readonly addresses = inject(Addresses);
  private readonly regions = inject(Regions);
  private readonly journeys = inject(Journeys);
  private readonly guards = inject(Guards);
  private readonly writes = inject(CacheWrites);
  private readonly underWay = new Map<string, Journey>();
  /** The actions that tell of a load, as against those by which an application sets a tile. */
  private readonly notices = new WeakSet<UpdateTile>();

  readonly load = createEffect(
    () => {
      return onAction([Types.LoadTile], (action) => {
        const { tile, path } = action.payload;
        const asked = new Set<Stage>();
        this.start(action, tile, this.addresses.parse(path), (journey, region) =>
          this.journeys.travel(journey, {
            admit: (next) => this.guards.forTile(region, next, asked),
          }),
        );
      });
    },
    { dispatch: false },
  );

  readonly empty = createEffect(
    () => {
      return onAction([Types.EmptyTile], (action) =>
        this.start(action, action.payload.tile, NOWHERE, (_, region) =>
          this.guards
            .forTile(region, null, new Set())
            .pipe(map((agrees) => (agrees ? 'empty' : null))),
        ),
      );
    },
    { dispatch: false },
  );

  readonly showGivenTarget = createEffect(
    () => {
      return onAction([Types.UpdateTile], (action) => {
        if (this.notices.has(action)) return;
        const { tile, target } = action.payload;
        const path = target.path || target.contextPath;
        // The target of an empty tile names no resource, and least of all the page's.
        if (!path) return this.store.dispatch(new EmptyTile({ tile }));
        this.writes.put([{ path, object: target.context }]);
        this.start(action, tile, this.addresses.parse(path), ({ address, id }) =>
          of({ ...address, id }),
        );
      });
    },
    { dispatch: false },
  );

  /** A navigation overrides the loads of following tiles that began before it. */
  readonly followPage = createEffect(
    () => {
      return onAction([PAGE_SHOWN], ({ place, followers }) => {
        for (const name of followers) {
          const journey = this.underWay.get(name);
          if (journey && journey.id < place.id) journey.end(CANCELLED);
        }
      });
    },
    { dispatch: false },
  );

  /** A refresh in the background may find that a tile's resource has moved. */
  readonly followMovedTiles = createEffect(
    () => {
      return onAction([STORED], ({ resources }) => {
        const { tiles, page } = this.store.state;
        for (const { name, id, place } of tiles) {
          if (!place || id === page?.id || this.underWay.has(name)) continue;
          const moved = redirectOf(resources.find(({ key }) => key === place.key));
          if (moved)
            this.store.dispatch(
              new LoadTile({ tile: name, path: formatAddress(redirected(place, moved)) }),
            );
        }
      });
    },
    { dispatch: false },
  );

  private start(
    action: Action,
    name: string,
    address: Address,
    travel: (journey: Journey, region: Region) => Observable<Arrival>,
  ): void {
    const region = this.regions.tile(name);
    const journey = this.journeys.begin(action, address);
    this.underWay.get(name)?.end(CANCELLED);
    this.underWay.set(name, journey);
    journey.life.add(() => this.underWay.get(name) === journey && this.underWay.delete(name));

    // After whatever was dispatched earlier has reached the cache.
    this.store.dispatch([], () => {
      if (journey.life.closed) return;
      const ready = travel(journey, region).pipe(
        switchMap((arrival) =>
          arrival && arrival !== 'empty'
            ? region.prepare(arrival).pipe(map(() => arrival))
            : of(arrival),
        ),
      );
      const subscription = ready.subscribe({
        next: (arrival) => this.show(action, name, journey, arrival),
        error: (thrown: unknown) => {
          this.store.report(thrown);
          journey.end(outcomeOf(toTraverseError(thrown, address.path)));
        },
      });
      journey.life.add(subscription);
    });
  }

  private show(action: Action, name: string, journey: Journey, arrival: Arrival): void {
    if (!arrival || journey.life.closed) return journey.end(CANCELLED);
    const place = arrival === 'empty' ? null : this.journeys.mended(arrival);
    this.underWay.delete(name);
    this.store.dispatch({ type: TILE_SHOWN, name, id: journey.id, place }, () => {
      const { target, error } = this.regions.tile(name).current;
      if (action.type === Types.LoadTile && !error) {
        const notice = new UpdateTile({ tile: name, target });
        this.notices.add(notice);
        this.store.dispatch(notice);
      }
      journey.end(outcomeOf(error));
    });
  }
}
