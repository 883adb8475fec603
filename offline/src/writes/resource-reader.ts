import { DestroyRef, inject, Injectable } from '@angular/core';
import {
  ɵPlainWrite as PlainWrite,
  ɵtoTraverseError as toTraverseError,
  ɵWriteAccess as WriteAccess,
} from 'ngrx-traverser';
import { Mounts } from 'ngrx-traverser/extend';
import { isUnreachable } from '../browser/network';
import { Found } from './decide';
import { firstWhileAlive } from './first-while-alive';

/** Reads what a write is to, so that the sender can tell whether the write is safe. */
@Injectable({ providedIn: 'root' })
export class ResourceReader {
  readonly #access = inject(WriteAccess);
  readonly #mounts = inject(Mounts);
  readonly #life = inject(DestroyRef);

  async readBefore(write: PlainWrite): Promise<Found> {
    const found = await this.read(write);
    if (write.kind !== 'create' || !found.error) return found;
    // A parent may take a POST and no GET, so all that counts is whether the backend answers.
    const root = found.error.status
      ? found
      : await this.read({ ...write, path: this.#mounts.of(write.path).at, query: undefined });
    return root.error && isUnreachable(root.error) ? root : {};
  }

  async read(write: PlainWrite): Promise<Found> {
    try {
      const { context, headers } = await firstWhileAlive(this.#access.read(write), this.#life);
      return { context, etag: headers?.['etag'] };
    } catch (thrown) {
      return { error: toTraverseError(thrown, write.path) };
    }
  }
}
