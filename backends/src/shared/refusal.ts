import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { TraverseErrorKind } from 'ngrx-traverser';
import { textAt } from './json';

/** An HTTP failure as a Resolver throws it. Without a `kind`, the status decides. */
export interface Refusal {
  readonly kind?: TraverseErrorKind;
  readonly status: number;
  readonly message: string;
  readonly body: unknown;
  readonly headers: HttpHeaders;
  /** The URL that answered, after any redirects. */
  readonly url?: string | null;
}

/** Whether the backend itself answered, as it has not when the network fails. */
export function isAnswered(thrown: unknown): thrown is HttpErrorResponse {
  return thrown instanceof HttpErrorResponse && thrown.status > 0;
}

/** The failure in the backend's own words, where it gave any. */
export function refusalOf(response: HttpErrorResponse, said: string | undefined): Refusal {
  const { status, headers, url, error: body } = response;
  return {
    status,
    headers,
    url,
    body,
    message: said || textAt(body, 'detail') || response.message,
  };
}
