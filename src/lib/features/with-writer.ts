import { Type } from '@angular/core';
import { provideWrites } from '../effects/write-effect';
import { Writer } from '../writing/writer';
import { mountFeature, TraverserFeature } from './feature';

/** Sends saves, creates and deletes to a Writer: those of the root, or inside `withMount` of that mount. */
export function withWriter(writer: Type<Writer>): TraverserFeature {
  return mountFeature(writer, { provide: Writer, useExisting: writer }, provideWrites());
}
