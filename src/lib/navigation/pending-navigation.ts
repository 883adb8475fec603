import { Subject, Subscription } from 'rxjs';
import { TraverseOptions } from '../actions/navigation-actions';
import { Address } from '../address/address';
import { Later } from '../async/later';
import { Region, RegionRenderer } from '../views/region';
import { Choice } from '../views/view-lookup';

/** One region's change of target, from its action to its outcome. The stages fill it in. */
export interface PendingNavigation {
  /** One counter numbers the navigations of the page and of the tiles. */
  readonly id: number;
  readonly action: { readonly type: string };
  readonly region: Region;
  readonly isPage: boolean;
  readonly options: TraverseOptions;
  /** The address as it was written. */
  readonly text: string;
  /** The address before any redirect. Its path is empty where a tile is to be emptied. */
  readonly asked: Address;
  /** The action gave the context, so there are no guards to ask and nothing to load. */
  readonly isGiven: boolean;
  /** The views that have agreed to be left, so that a redirect does not ask them again. */
  readonly agreed: Set<RegionRenderer>;
  /** Holds the navigation's readers. It is closed once the navigation has ended. */
  readonly life: Subscription;
  readonly cancelled: Subject<void>;
  /** The address that it has reached. */
  address: Address;
  /** The address that redirected there. */
  from?: Address;
  choice?: Choice;
  /** Puts a tile's address in the URL, under `withTileParams`. */
  writeUrl?: () => ReturnType<Stage>;
  /** The page stays as it is, and only its tiles in the URL change. */
  keepsPage?: boolean;
  hasRunHooks?: boolean;
  /** The new target is on its way into the store, so it is too late to cancel. */
  isCommitted?: boolean;
}

/**
 * A step of a navigation. It gives nothing to go on, or an address to redirect there. To refuse, it
 * gives an Observable that completes without a value.
 */
export type Stage = (navigation: PendingNavigation) => Later<Address | undefined>;
