/** A request that the testing backend got. */
export interface TestingRequest {
  /** `GET` for a load, `PATCH` for a save, `POST` for a creation or an upload, or that of a call. */
  readonly method: 'GET' | 'PATCH' | 'POST' | 'DELETE' | 'MOVE' | 'PUT';
  /** The canonical path, with the prefix of its mount, plus the sorted query. */
  readonly key: string;
  /** What a write sent. An upload sends its fields with the file's `name`, `type` and `size`. */
  readonly body?: unknown;
  /** `aborted` where the application gave up waiting. */
  readonly state: 'open' | 'answered' | 'failed' | 'aborted';
}
