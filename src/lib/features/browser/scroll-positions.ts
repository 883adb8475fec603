import { SessionList } from './session-list';

/** A scroll position, and the height that the page had at that time. */
export type Position = readonly [left: number, top: number, height: number];

/** Browsers keep 50 to 100 entries a tab, and each has up to two positions here. */
const MAX_POSITIONS = 200;

/** The positions at which history entries were left. */
export class ScrollPositions {
  private readonly saved: SessionList<[string, Position]>;
  private readonly positions: Map<string, Position>;

  constructor(window: Window) {
    this.saved = new SessionList(window, 'scroll', (item) => Array.isArray(Object(item)[1]));
    this.positions = new Map(this.saved.read());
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
