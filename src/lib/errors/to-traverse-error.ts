import { TraverseError, TraverseErrorKind } from './traverse-error';

/** The parts that an `HttpErrorResponse`, an `Error` or a thrown `TraverseError` may have. */
interface Thrown {
  readonly kind?: unknown;
  readonly name?: unknown;
  readonly status?: unknown;
  readonly message?: unknown;
  readonly body?: unknown;
  readonly error?: unknown;
}

const KIND_OF_STATUS: Readonly<Record<number, TraverseErrorKind | undefined>> = {
  0: 'network',
  401: 'unauthorized',
  403: 'forbidden',
  404: 'not-found',
  408: 'timeout',
  409: 'conflict',
  410: 'not-found',
  412: 'conflict',
};

/** Whether a thrown value has an HTTP status. Anything else counts as a bug in the application. */
export function isHttpFailure(thrown: unknown): boolean {
  return typeof (thrown as Thrown | null)?.status === 'number';
}

/** Turns anything that was thrown into plain data. */
export function toTraverseError(thrown: unknown, path: string): TraverseError {
  const source: Thrown = Object(thrown);
  const status = isHttpFailure(thrown) ? (source.status as number) : undefined;
  const body = status === 0 ? undefined : plain(source.body ?? source.error);
  // RFC 9457. `error` is the body of an `HttpErrorResponse`, whose own message says little.
  const { detail } = Object(source.error) as { detail?: unknown };
  const message = (status && typeof detail === 'string' && detail) || source.message;
  return {
    kind: typeof source.kind === 'string' ? source.kind : kindOf(source, status),
    path,
    message: String(message ?? source.kind ?? (status ? `HTTP status ${status}` : thrown)),
    ...(status ? { status } : {}),
    ...(body === undefined ? {} : { body }),
  };
}

function kindOf({ name, error }: Thrown, status: number | undefined): TraverseErrorKind {
  if (!status && [name, (error as Thrown | null)?.name].includes('TimeoutError')) return 'timeout';
  if (status === undefined) return 'unknown';
  if (status >= 200 && status < 300) return 'bad-response';
  return KIND_OF_STATUS[status] ?? (status >= 500 ? 'server' : 'unknown');
}

function plain(value: unknown): unknown {
  try {
    return value == null || value instanceof Error ? undefined : JSON.parse(JSON.stringify(value));
  } catch {
    return undefined;
  }
}
