import { HttpClient, HttpResponse } from '@angular/common/http';
import { TemplateParameters } from '../links/expand-template';
import { Preferences } from '../links/find-link';
import { Source } from '../links/source';
import { MediaTypes } from '../media-types/media-types';
import { OneOrEach } from './per-step';
import { RequestOptions } from './request-options';

export interface Services {
  readonly http: HttpClient;
  readonly types: MediaTypes;
  /** What a relative start is resolved against. */
  readonly baseUrl: () => string | undefined;
}

/** The origin that the application chose, which links may stay within. */
export interface Home {
  readonly origin: string;
  /** The start was written without an origin, so requests are too: interceptors match on that. */
  readonly relative: boolean;
}

/** A resource in hand. An embedded one has the URL and status of the answer that carried it. */
export interface Visit {
  readonly response: HttpResponse<unknown>;
  /** The absolute URL that answered, after redirects. */
  readonly base: string;
  readonly source: Source;
  /** The body was asked for as JSON, and is not. */
  readonly malformed?: boolean;
}

/** How far a walk has come: a URL that is not fetched yet, or a resource in hand. */
export interface Place {
  readonly home: Home;
  /** Throws where the resource has no URL, or one that may not be used. */
  readonly url: (plan: Plan) => URL;
  readonly visit?: Visit;
}

export interface Step {
  readonly relation: string;
  readonly locationHeader?: boolean;
}

/** All that a builder has been told. */
export interface Plan extends Preferences {
  readonly start?: string | Place;
  readonly steps: readonly Step[];
  readonly parameters: OneOrEach<TemplateParameters>;
  readonly options: readonly OneOrEach<RequestOptions>[];
  readonly origins: readonly string[];
  readonly mediaType?: string;
  readonly resolveRelative?: boolean;
  readonly autoHeaders?: boolean;
  readonly rawPayload?: boolean;
}

export const EMPTY_PLAN: Plan = { steps: [], parameters: {}, options: [], origins: [] };
