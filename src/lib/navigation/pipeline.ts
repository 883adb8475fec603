import { DestroyRef, inject, Injectable, PendingTasks } from '@angular/core';
import { map, Observable, of, Subscription, switchMap } from 'rxjs';
import { Place } from '../actions/internal-actions';
import { Address } from '../address/address';
import { redirected, sentOn } from '../address/redirect';
import { MAX_REDIRECTS, tooManyRedirects } from '../errors/traverse-error';
import { Entry } from '../reducers/entry';
import { Addresses } from '../mounts/addresses';
import { Readers } from '../loading/readers';
import { redirectOf, Resources } from '../loading/traverser-cache';
import { TraversalStore } from '../store/traversal-store';
import { GuardAnswer } from './check-guards';
import { CANCELLED, Outcome, Outcomes } from '../store/outcome';

/** A navigation, or a tile's load, from its action to its outcome. */
export interface Journey {
  readonly id: number;
  /** The address asked for. */
  readonly address: Address;
  /** Holds the work under way, and makes the journey a reader of the keys that it passes. */
  readonly life: Subscription;
  end(outcome: Outcome): void;
}

/** What the page does on a journey, and a tile does not. */
export interface Itinerary {
  admit(address: Address, isFirst: boolean): Observable<GuardAnswer>;
  /** Called with each address that the guards agree to. Who owns the URL may answer as a guard. */
  enter?(address: Address): Observable<GuardAnswer> | undefined;
  /** Whether what is on show serves for the address, with no request. */
  isOnShow?(address: Address): boolean;
}

/** The steps that the page and the tiles share: guards, the load and redirects. */
@Injectable({ providedIn: 'root' })
export class Journeys {
  private readonly store = inject(TraversalStore);
  private readonly addresses = inject(Addresses);
  private readonly readers = inject(Readers);
  private readonly resources = inject(Resources);
  private readonly outcomes = inject(Outcomes);
  private readonly tasks = inject(PendingTasks);
  private readonly open = new Set<Journey>();
  private lastId = 0;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.open.forEach((journey) => journey.end(CANCELLED)));
  }

  /** Begin a journey before ending the one it replaces, and it takes over a request that they share. */
  begin(action: object, address: Address): Journey {
    const life = this.readers.add(address);
    life.add(this.tasks.add());
    const journey: Journey = {
      id: this.nextId(),
      address,
      life,
      end: (outcome) => {
        this.open.delete(journey);
        life.unsubscribe();
        this.outcomes.settle(action, outcome);
      },
    };
    this.open.add(journey);
    return journey;
  }

  nextId(): number {
    return ++this.lastId;
  }

  /** A place's failure may be mended, by a reset for one, while its chunk is loading. */
  mended(place: Place): Place {
    return place.error && place.key && !this.store.entry(place.key)?.error
      ? { ...place, error: undefined }
      : place;
  }

  /** Emits the place where the journey ends, or null if a guard refuses. */
  travel(journey: Omit<Journey, 'end'>, itinerary: Itinerary): Observable<Place | null> {
    const { id, life } = journey;

    const enter = (address: Address): Observable<GuardAnswer> =>
      itinerary.enter?.(address) ?? of(true);

    const visit = (address: Address, hops: number, via?: Entry): Observable<Place | null> => {
      if (hops > MAX_REDIRECTS || address.external) {
        const error = address.external ? address.error : tooManyRedirects(journey.address.path);
        const place = { ...journey.address, id, key: '', error };
        return enter(journey.address).pipe(map((answer) => (answer === true ? place : null)));
      }
      if (hops) life.add(this.readers.add(address));
      return itinerary.admit(address, !hops).pipe(
        switchMap((answer) => (answer === true ? enter(address) : of(answer))),
        switchMap((answer) => {
          if (answer === false) return of(null);
          if (answer === true) return load(address, hops, via);
          const named = this.addresses.parse(answer, () => address);
          return visit(sentOn(address, answer, named), hops + 1);
        }),
      );
    };

    const load = (address: Address, hops: number, via?: Entry): Observable<Place | null> => {
      if (address.error) return of({ ...address, id });
      if (itinerary.isOnShow?.(address))
        return of({ ...address, id, error: this.store.state.page?.error });
      return this.resources.obtain(address, via).pipe(
        switchMap(() => {
          const entry = this.store.entry(address.key);
          const moved = redirectOf(entry);
          return moved
            ? visit(redirected(address, moved), hops + 1, entry)
            : of(Object.assign({ id }, address, { error: entry?.error }));
        }),
      );
    };

    return visit(journey.address, 0);
  }
}
