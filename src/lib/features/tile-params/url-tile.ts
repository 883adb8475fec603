import { inject } from '@angular/core';
import { EMPTY, Observable } from 'rxjs';
import { Traverse } from '../../actions/navigation-actions';
import { EmptyTile, LoadTile } from '../../actions/tile-actions';
import { Address, formatAddress } from '../../address/address';
import { andThen, Later } from '../../async/later';
import { Addresses } from '../../mounts/addresses';
import { askInTurn, followAnswer, GUARDS, leaveQuestions } from '../../navigation/check-guards';
import { Navigations } from '../../navigation/navigations';
import { PendingNavigation, Stage } from '../../navigation/pending-navigation';
import { promiseOutcome } from '../../store/outcome';
import { TraversalStore } from '../../store/traversal-store';
import { Region } from '../../views/region';
import { Regions } from '../../views/regions';
import { tileValue, withTileValue } from '../../address/tile-query';

/**
 * Keeps one tile and its parameter in step. When the tile is loaded, a navigation of the page writes
 * the URL. When the URL changes, as after Back, the tile is loaded.
 */
export class UrlTile {
  readonly region: Region;
  readonly #store = inject(TraversalStore);
  readonly #addresses = inject(Addresses);
  readonly #navigations = inject(Navigations);
  readonly #page = inject(Regions).page;
  readonly #guards = inject(GUARDS);
  readonly #param: string;
  /** The actions that take the tile to what the URL already says. */
  readonly #fromUrl = new WeakSet<object>();
  /** The value that the tile was last given. */
  #value = '';
  /** The tile was loaded with no page on show, so no URL has its address. */
  #lacksUrl = false;
  /** The navigation of the tile that has yet to write the URL. */
  #writer?: PendingNavigation;

  constructor(name: string, param: string) {
    this.#param = param;
    this.region = inject(Regions).tile(name);
    this.region.isInUrl = true;
    this.#guards.push((address) => this.#canLeave(address));
    this.#store.listen(({ page }) => page !== this.#store.state.page && this.#followUrl());
  }

  /** Gives a navigation of the tile its stage for the URL. */
  begin(navigation: PendingNavigation): void {
    const isFromUrl = this.#fromUrl.has(navigation.action);
    // The page's navigation has asked the tile's view already.
    if (isFromUrl) this.region.renderers.forEach((renderer) => navigation.agreed.add(renderer));
    else this.#writer = navigation;
    // In a microtask, because a newer navigation may be about to take its place.
    navigation.life.add(() =>
      queueMicrotask(() => {
        if (this.#writer === navigation) this.#writer = undefined;
        this.#followUrl();
      }),
    );
    let hasEntry = isFromUrl;
    navigation.writeUrl = () =>
      andThen(this.#askGuards(navigation, isFromUrl), (redirect) => {
        if (redirect || (isFromUrl && !navigation.from)) return redirect;
        // A redirect takes over the entry of the address that led to it.
        const replace =
          hasEntry || !!this.#store.entry(this.region.current.address?.key ?? '')?.movedTo;
        hasEntry = true;
        return this.#write(navigation, replace);
      });
  }

  #followUrl(): void {
    const { page } = this.#store.state;
    const value = this.#valueIn(page);
    if (value === this.#value || this.#writer || (this.#lacksUrl && !page)) return;
    this.#lacksUrl = false;
    this.#value = value;
    const tile = this.region.tile as string;
    const action = value ? new LoadTile({ tile, path: value }) : new EmptyTile({ tile });
    this.#fromUrl.add(action);
    this.#store.dispatch(action);
  }

  /** Asks the tile's view, where a navigation of the page would change the tile. */
  #canLeave(page: Address): Later<boolean> {
    const navigation = this.#navigations.pending.get(this.#page);
    // The guards are also asked about the tile's own address, which is not that navigation's.
    if (navigation?.address !== page || this.#writer) return true;
    const value = this.#valueIn(page);
    if (value === this.#value) return true;
    const next = value ? this.#addresses.parse(value) : null;
    const isMove = navigation.options.trigger === 'history';
    const questions = leaveQuestions([this.region], next, navigation.agreed, isMove);
    return andThen(askInTurn(questions), (answer) => answer === true);
  }

  /** Anyone can write a URL, so the application's guards are asked about the tile's address too. */
  #askGuards({ address }: PendingNavigation, isFromUrl: boolean): ReturnType<Stage> {
    if (!address.key) return undefined;
    const questions = this.#guards.map((guard) => () => guard(address, false));
    return andThen(askInTurn(questions), (answer) => {
      const result = followAnswer(answer, address, this.#addresses);
      if (result === EMPTY && isFromUrl) this.#store.dispatch(this.#step('', true));
      return result;
    });
  }

  /** Emits once the URL has the tile's address, and completes without a value if that is refused. */
  #write(navigation: PendingNavigation, replace: boolean): Observable<undefined> {
    const { address, text } = navigation;
    const value = address.error ? text : address.path && formatAddress(address);
    this.#writer = navigation;
    return new Observable((subscriber) => {
      const end = (isWritten: boolean): void => {
        if (subscriber.closed) return;
        this.#writer = undefined;
        // On a page of Angular Router there is no URL of ours, and the tile loads without one.
        if (isWritten) [this.#value, this.#lacksUrl] = [value, !this.#store.state.page];
        if (isWritten) subscriber.next(undefined);
        subscriber.complete();
      };
      this.#navigations.whenIdle(this.#page, () => {
        if (subscriber.closed) return;
        const { page } = this.#store.state;
        if (!page?.key || this.#valueIn(page) === value) return end(true);
        const step = this.#step(value, replace);
        void promiseOutcome(step).then(() => end(this.#valueIn(this.#store.state.page) === value));
        this.#store.dispatch(step);
      });
    });
  }

  #step(value: string, replace: boolean): Traverse {
    const page = withTileValue(this.#store.state.page as Address, this.#param, value);
    return new Traverse(formatAddress(page), { replace });
  }

  /** The tile's address in a page's URL, made absolute. A bad one stays as it is written. */
  #valueIn(page: Address | null): string {
    const written = tileValue(page, this.#param);
    const address = written && this.#addresses.parse(written, () => page);
    return address && !address.error ? formatAddress(address) : written;
  }
}
