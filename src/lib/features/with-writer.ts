import { Type } from '@angular/core';
import { provideWrites } from '../effects/write-effect';
import { ResourceOptions } from '../mounts/resource-options';
import { RESOURCE_OPTIONS } from '../writing/resources';
import { Writer } from '../writing/writer';
import { mountFeature, TraverserFeature } from './feature';

/** Sends writes to a Writer: those of the root, or inside `withMount` of that mount. */
export function withWriter(writer: Type<Writer>, options: ResourceOptions = {}): TraverserFeature {
  return mountFeature(
    writer,
    { provide: Writer, useExisting: writer },
    { provide: RESOURCE_OPTIONS, useValue: options },
    provideWrites(),
  );
}
