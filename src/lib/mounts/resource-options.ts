/** What writes must know of a backend's addresses. */
export interface ResourceOptions {
  /**
   * The query parameters that make another resource of the same path, such as `ref` or `page_id`.
   * No write, pending change or answer crosses from one value of them to another.
   */
  readonly idParams?: readonly string[];
  /**
   * Gives the keys that list a resource, besides its parent and the parent's `@services`. They are
   * refreshed after a write. Paths are without the mount's prefix, and may end in `*` as in a clean.
   */
  readonly listedIn?: (path: string) => readonly string[];
}
