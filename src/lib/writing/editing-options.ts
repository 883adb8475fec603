import { AnyContext } from '../actions/target';
import { UploadProgress } from './attachment';

/** How a file is uploaded. */
export interface UploadOptions {
  /** The file's name, in place of its own. A `Blob` needs one. */
  readonly name?: string;
  /** JSON that goes with the file, such as a title. Unlike the file, it is in the actions. */
  readonly fields?: AnyContext;
  /** Called while the file is being sent. */
  readonly onProgress?: (progress: UploadProgress) => void;
  /** Stops the upload, whose outcome is then `cancelled`. */
  readonly signal?: AbortSignal;
}

/** The request that a call makes, and what it changes. */
export interface CallOptions {
  /** `POST` by default. */
  readonly method?: string;
  /** JSON. It enters no action, no state and no storage, and nor do `headers` and the answer. */
  readonly body?: unknown;
  /** They win over the mount's headers. */
  readonly headers?: Readonly<Record<string, string>>;
  /** What to load again afterwards: addresses and patterns, as in a clean. Nothing by default. */
  readonly refresh?: readonly string[];
}
