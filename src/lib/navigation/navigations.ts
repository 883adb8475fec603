import { inject, Injectable, InjectionToken } from '@angular/core';
import { map, Observable, of, switchMap } from 'rxjs';
import {
  CancelReason,
  ContextFound,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  NavigationStart,
  ViewChosen,
} from '../actions/event-actions';
import { PAGE_SHOWN, Place } from '../actions/internal-actions';
import { ResolveContext, Traverse, TraverseOptions } from '../actions/navigation-actions';
import { namesView } from '../address/absolute';
import { Address, formatAddress } from '../address/address';
import { toTraverseError } from '../errors/to-traverse-error';
import { TraverseError } from '../errors/traverse-error';
import { BrowserHistory } from '../history/browser-history';
import { Addresses } from '../mounts/addresses';
import { contentAt, targetData } from '../selectors/target-data';
import { AnyAction, TraversalStore } from '../store/traversal-store';
import { Stage } from '../views/region';
import { pageViewOf, Regions } from '../views/regions';
import { Choice } from '../views/view-lookup';
import { Guards } from './check-guards';
import { Journey, Journeys } from './pipeline';
import { CANCELLED, outcomeOf, Outcomes } from '../store/outcome';
import { injectResume } from '../store/redux-devtools';

/** Holds a page back, once it is ready, until the Observable emits. Each takes its turn. */
export const BEFORE_SHOW = /* @__PURE__ */ new InjectionToken<
  readonly ((place: Place) => Observable<unknown>)[]
>('BEFORE_SHOW');

/** Runs the page's navigations. The newest wins. */
@Injectable({ providedIn: 'root' })
export class Navigations {
  /** Whether any navigation has been asked for. */
  hasBegun = false;

  private readonly store = inject(TraversalStore);
  private readonly addresses = inject(Addresses);
  private readonly history = inject(BrowserHistory);
  private readonly journeys = inject(Journeys);
  private readonly guards = inject(Guards);
  private readonly regions = inject(Regions);
  private readonly outcomes = inject(Outcomes);
  private readonly beforeShow = inject(BEFORE_SHOW, { optional: true }) ?? [];
  /** The actions that tell of a page, as against those by which an application asks for one. */
  readonly notices = new WeakSet<ResolveContext>();
  private readonly resume = typeof ngDevMode !== 'undefined' && ngDevMode ? injectResume() : null;
  private current?: Journey;
  private shownId?: number;

  constructor() {
    this.store.listen(({ page }) => this.store.state.page?.id === page?.id || this.followJump());
  }

  /** Traverses the browser's URL, unless a navigation has been asked for. */
  startFirst(): void {
    if (this.hasBegun) return;
    this.store.dispatch(new Traverse(this.history.read(), { replace: true, trigger: 'location' }));
  }

  /** @param known the context is in the store already, so that neither guards nor a load are needed */
  start(action: object, text: string, options: TraverseOptions, known = false): void {
    // Beside Angular Router, the browser's URL may name no address.
    if (!text && options.trigger === 'location') return this.outcomes.settle(action, CANCELLED);
    const address = this.addresses.parse(text);
    if (address.external) {
      // Leaving the application is for links. Here it would be an open redirect.
      const error = address.error as TraverseError;
      const event = new NavigationError({ id: this.journeys.nextId(), address: text, error });
      return this.store.dispatch(event, () => this.outcomes.settle(action, outcomeOf(error)));
    }
    // That jump leads to a page that is about to be left, so the URL does not follow it.
    if (this.resume?.()) this.shownId = undefined;
    const journey = this.journeys.begin(action, address);
    const { trigger = 'application' } = options;
    this.cancel('superseded');
    this.current = journey;
    this.hasBegun = true;

    // Waiting for the action lets a clean or an update that was dispatched earlier go first.
    this.store.dispatch(
      new NavigationStart(Object.assign(stepOf(journey.id, address), { trigger })),
      () => {
        if (journey.life.closed) return;
        const arrival = known
          ? of({ ...address, id: journey.id })
          : this.travel(journey, text, options);
        journey.life.add(
          arrival.pipe(switchMap((place) => (place ? this.prepare(place) : of(null)))).subscribe({
            next: (place) => {
              // The application's end aborts the request, which must not pass for an answer.
              if (this.current !== journey || this.store.isDestroyed) return;
              if (place) this.show(journey, place);
              else this.refuse(journey);
            },
            error: (thrown: unknown) => this.crash(journey, thrown),
          }),
        );
      },
    );
  }

  private travel(
    journey: Journey,
    text: string,
    options: TraverseOptions,
  ): Observable<Place | null> {
    const asked = new Set<Stage>();
    return this.journeys.travel(journey, {
      admit: (address, isFirst) => this.guards.forPage(address, isFirst, asked),
      enter: (address) => {
        if (options.navigate === false) return void this.history.restore();
        return this.history.write(formatAddress(address), !!options.replace);
      },
      isOnShow: (address) => this.isOnShow(address, text, options),
    });
  }

  /** Another view or another fragment of the page on show needs no request. */
  private isOnShow(address: Address, text: string, { trigger, replace }: TraverseOptions): boolean {
    const { page, cache, prefix } = this.store.state;
    if (page?.key !== address.key) return false;
    const isSameView = page.viewPath === address.viewPath;
    const written = text.trim();
    const isFragment = written[0] === '#' || (isSameView && !!address.fragment && !replace);
    if (isFragment || (trigger === 'history' && isSameView)) return true;
    if (!namesView(written) && trigger !== 'history') return false;

    // Where the load failed, only a view that needs no context is worth showing without another try.
    const content = contentAt(cache, page);
    const { candidate } = this.regions.page.choose({ ...address, id: 0 }, prefix, content);
    return content.context !== undefined || !!candidate?.view.contextless;
  }

  /** Loads the place's view, if it is lazy. */
  private prepare(place: Place): Observable<Place> {
    const { id, key } = place;
    if (contentAt(this.store.state.cache, place).context !== undefined) {
      this.store.dispatch(new ContextFound(Object.assign(stepOf(id, place), { key })));
    }
    return this.beforeShow
      .reduce<Observable<unknown>>(
        (ready, hold) => ready.pipe(switchMap(() => hold(place))),
        this.regions.page.prepare(place),
      )
      .pipe(map(() => place));
  }

  private show(journey: Journey, arrival: Place): void {
    const { cache, prefix } = this.store.state;
    const place = this.journeys.mended(arrival);
    const content = contentAt(cache, place);
    const choice = this.regions.page.choose(place, prefix, content);
    const pageView = pageViewOf(choice, place.viewPath);
    const step = stepOf(place.id, place);

    this.current = undefined;
    this.shownId = place.id;
    this.history.settle();
    const followers = this.regions.followers();
    const actions: AnyAction[] = [
      ...chosen(choice, step),
      { type: PAGE_SHOWN, place, pageView, location: this.history.read(), followers },
    ];
    if (content.context !== undefined) {
      const notice = new ResolveContext(targetData(place, content.context, prefix, pageView));
      this.notices.add(notice);
      actions.push(notice);
    }
    const { error } = choice;
    actions.push(error ? new NavigationError({ ...step, error }) : new NavigationEnd(step));
    this.store.dispatch(actions, () => journey.end(outcomeOf(error)));
  }

  private refuse(journey: Journey): void {
    this.history.restore();
    this.cancel('guard');
    // The refused navigation may have superseded the very first, and left nothing to show.
    const location = this.history.read();
    if (
      !this.store.state.page &&
      journey.id > 1 &&
      this.addresses.parse(location).key !== journey.address.key
    ) {
      this.store.dispatch(new Traverse(location, { replace: true, trigger: 'location' }));
    }
  }

  /** A guard has thrown. The page on show stays, for it may hold what the person has typed. */
  private crash(journey: Journey, thrown: unknown): void {
    this.store.report(thrown);
    if (this.current !== journey) return;
    const { id, address } = journey;
    const error = toTraverseError(thrown, address.path);
    if (!this.store.state.page) return this.show(journey, { ...address, id, key: '', error });
    this.current = undefined;
    this.history.restore();
    const event = new NavigationError({ ...stepOf(id, address), error });
    this.store.dispatch(event, () => journey.end(outcomeOf(error)));
  }

  /** Ends the navigation under way, if there is one. */
  cancel(reason: CancelReason): void {
    const journey = this.current;
    if (!journey) return;
    this.current = undefined;
    this.store.dispatch(new NavigationCancel({ ...stepOf(journey.id, journey.address), reason }));
    journey.end(CANCELLED);
  }

  /** The page has changed with no navigation, as in a jump of Redux DevTools. The URL follows. */
  private followJump(): void {
    const { page, location } = this.store.state;
    if (!page || this.shownId === undefined || page.id === this.shownId) return;
    this.shownId = page.id;
    // No action tells of it, since DevTools would record one that the person did not cause.
    this.current?.end(CANCELLED);
    this.current = undefined;
    this.history.write(location, true);
    this.history.settle();
  }
}

function stepOf(id: number, address: Address): { id: number; address: string } {
  return { id, address: formatAddress(address) };
}

function chosen(
  { candidate }: Choice,
  { id, address }: { id: number; address: string },
): ViewChosen[] {
  if (candidate?.view.kind !== 'view') return [];
  return [new ViewChosen({ id, address, view: candidate.name, marker: candidate.marker })];
}
