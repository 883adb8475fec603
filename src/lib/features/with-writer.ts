import { Type } from '@angular/core';
import { WRITES } from '../effects/write-effect';
import { Writer } from '../writing/writer';
import { Writes } from '../writing/writes';
import { mountFeature, TraverserFeature } from './feature';

/** Sends saves, creates and deletes to a Writer: those of the root, or inside `withMount` of that mount. */
export function withWriter(writer: Type<Writer>): TraverserFeature {
  return mountFeature(
    writer,
    { provide: Writer, useExisting: writer },
    { provide: WRITES, useExisting: Writes },
  );
}
