import { PlatformLocation } from '@angular/common';
import { BrowserHistory } from '../../history/browser-history';
import { SessionList } from './session-list';

/** A scroll position, and the height that the page had at that time. */
export type Position = readonly [left: number, top: number, height: number];

/** Browsers keep 50 to 100 entries a tab, and each has up to two positions here. */
const MAX_POSITIONS = 200;

/** The positions at which history entries were left. */
export class ScrollPositions {
  private readonly saved: SessionList<[string, Position]>;
  private readonly positions: Map<string, Position>;

  constructor(
    window: Window,
    private readonly location: PlatformLocation,
    history: BrowserHistory,
  ) {
    history.newState = newName;
    this.saved = new SessionList(window, 'scroll', (item) => Array.isArray(Object(item)[1]));
    this.positions = new Map(this.saved.read());
  }

  /**
   * The name of the current history entry. The entry's number would not do: it is used again after
   * Back, and Angular Router may own the history. Only an entry that someone else wrote, as for a
   * `routerLink`, has no name yet.
   */
  entry(): string {
    const state = this.location.getState() as { traverserScroll?: string } | null;
    if (state?.traverserScroll) return state.traverserScroll;
    const name = newName();
    try {
      this.location.replaceState({ ...state, ...name }, '', this.location.href);
    } catch {
      // The browser refuses writes, so positions are found by their page alone.
      return '';
    }
    return name.traverserScroll;
  }

  get(key: string): Position | undefined {
    return this.positions.get(key);
  }

  set(key: string, position: Position): void {
    this.positions.delete(key);
    this.positions.set(key, position);
    const [oldest] = this.positions.keys();
    if (this.positions.size > MAX_POSITIONS) this.positions.delete(oldest);
  }

  /** Keeps the positions for the next document in this tab. */
  save(): void {
    this.saved.write([...this.positions]);
  }
}

function newName(): { traverserScroll: string } {
  return { traverserScroll: Math.random().toString(36).slice(2) };
}
