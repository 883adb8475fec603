import { ancestorPaths, splitAddress } from '../address/address';
import { Pattern } from '../address/pattern';

const MAX_PATTERNS = 1000;

/**
 * Remembers when keys were last cleaned or written. The browser's HTTP cache may hold them long
 * after the store has dropped them, so their next load must get past it.
 */
export class Invalidations {
  /** By `=path` for a path itself, and by `*path` for what lies below it. */
  private readonly times = new Map<string, number>();

  add({ key, self, below }: Pattern): void {
    if (this.times.size >= MAX_PATTERNS) {
      // Distrusting everything costs a conditional request a key, and keeps the memory bounded.
      this.times.clear();
      this.times.set('=/', Date.now()).set('*/', Date.now());
    }
    const [path] = splitAddress(key);
    if (self) this.times.set(`=${path}`, Date.now());
    if (below) this.times.set(`*${path}`, Date.now());
  }

  /** When a path was last invalidated, or -1. */
  timeOf(path: string): number {
    if (!this.times.size) return -1;
    const names = ['/', ...ancestorPaths(path)].map((each) => (each === path ? '=' : '*') + each);
    return Math.max(...names.map((name) => this.times.get(name) ?? -1));
  }
}
