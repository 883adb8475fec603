/** What writes must know of a backend's addresses. */
export interface ResourceOptions {
  /**
   * The query parameters that make another resource of the same path, such as `ref` or `page_id`.
   * No write, pending change or answer crosses from one value of them to another.
   */
  readonly idParams?: readonly string[];
  /**
   * Whether a relative write such as `..` takes the page's `idParams` along from one path to another,
   * or goes without them. If this is not given, such a write is refused.
   */
  readonly sharesIds?: (from: string, to: string) => boolean;
  /**
   * Gives the keys that list a resource, besides its parent and the parent's `@services`. They are
   * refreshed after a write. Paths are without the mount's prefix, and may end in `*` as in a clean.
   */
  readonly listedIn?: (path: string) => readonly string[];
}
