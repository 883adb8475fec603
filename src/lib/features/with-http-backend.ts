import { checkAmount } from '../errors/check-amount';
import { BACKEND_BASE_URL } from '../mounts/base-url';
import { BasicHttpResolver } from '../mounts/basic-http-resolver';
import { HTTP_OPTIONS, HttpOptions } from '../mounts/http-endpoint';
import { Resolver } from '../mounts/resolver';
import { ResourceOptions } from '../mounts/resource-options';
import { mountFeature, TraverserFeature } from './feature';
import { withMount } from './with-mount';

/** Where an HTTP backend is, and how requests to it are made. */
export interface HttpBackendOptions extends HttpOptions, ResourceOptions {
  /** The URL below which the backend serves its resources, such as `/api`. */
  readonly baseUrl: string;
  /** The path in the application at which the backend is mounted; `/` by default. */
  readonly at?: string;
}

/** Gets each context as JSON from base URL plus path, through `HttpClient` and its interceptors. */
export function withHttpBackend({
  baseUrl,
  at = '/',
  ...options
}: HttpBackendOptions): TraverserFeature {
  checkAmount('timeout', options.timeout);
  return withMount(
    at,
    mountFeature(
      { provide: BACKEND_BASE_URL, useValue: baseUrl },
      { provide: HTTP_OPTIONS, useValue: options },
      { provide: Resolver, useClass: BasicHttpResolver },
    ),
  );
}
