import { provideWrites } from '../effects/write-effect';
import { failure } from '../errors/failure';
import { HttpWriter, HttpWritesOptions } from '../writing/http-writer';
import { HTTP_WRITER } from '../writing/writers';
import { mountFeature, TraverserFeature } from './feature';

/**
 * Saves with PATCH or PUT, creates and uploads with POST, deletes with DELETE and moves with MOVE.
 * At the top it serves every HTTP backend that has no Writer of its own; inside `withMount`, that
 * mount alone.
 *
 * @example
 * provideTraverser(withHttpBackend({ baseUrl: '/api' }), withHttpWrites({ method: 'PUT' }))
 */
export function withHttpWrites(options: HttpWritesOptions = {}): TraverserFeature {
  const { method = 'PATCH' } = options;
  if (method !== 'PATCH' && method !== 'PUT') {
    throw failure(
      303,
      ngDevMode && `withHttpWrites() cannot save with ${method}. Give "PATCH" or "PUT".`,
    );
  }
  return mountFeature(
    { provide: HTTP_WRITER, useValue: () => new HttpWriter(options) },
    provideWrites(),
  );
}
