/** How much of an upload has been sent, in bytes. */
export interface UploadProgress {
  readonly loaded: number;
  /** The size of the request, which may be more than that of the file. */
  readonly total: number;
}

/** What a write needs and no action may hold, because it is no plain data or may be a secret. */
export interface Attachment {
  readonly file?: Blob;
  readonly onProgress?: (progress: UploadProgress) => void;
  readonly signal?: AbortSignal;
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
}

const attachments = /* @__PURE__ */ new WeakMap<object, Attachment>();

export function attach<T extends object>(action: T, attachment: Attachment): T {
  attachments.set(action, attachment);
  return action;
}

/** It can be taken only once, since DevTools would otherwise keep it alive with the action. */
export function takeAttachment(action: object): Attachment {
  const attachment = attachments.get(action);
  attachments.delete(action);
  return attachment ?? {};
}
