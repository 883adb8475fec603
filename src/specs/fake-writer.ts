import { Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { WriteOptions, Writer, withWriter } from 'ngrx-traverser';
import { Observable } from 'rxjs';
import { AppOptions, startApp } from './harness';

export interface WriteCall extends WriteOptions {
  readonly kind: 'update' | 'create' | 'remove';
  readonly path: string;
  readonly changes?: unknown;
  readonly current?: unknown;
  isAborted?: boolean;
  answer(result?: unknown): void;
  fail(error: unknown): void;
}

/** A Writer whose calls stay open until a spec answers them. */
@Injectable()
export class FakeWriter implements Writer {
  readonly readsQuery = true;
  readonly calls: WriteCall[] = [];

  update(path: string, changes: unknown, current: unknown, options?: WriteOptions) {
    return this.call({ kind: 'update', path, changes, current, ...options });
  }

  create(path: string, changes: unknown, options?: WriteOptions) {
    return this.call({ kind: 'create', path, changes, ...options });
  }

  remove(path: string, options?: WriteOptions) {
    return this.call({ kind: 'remove', path, ...options });
  }

  private call(asked: Omit<WriteCall, 'answer' | 'fail'>) {
    return new Observable<unknown>((subscriber) => {
      let isOpen = true;
      const call: WriteCall = {
        ...asked,
        answer: (result) => {
          isOpen = false;
          subscriber.next(result);
        },
        fail: (error) => {
          isOpen = false;
          subscriber.error(error);
        },
      };
      this.calls.push(call);
      return () => (call.isAborted = isOpen);
    });
  }
}

/** `startApp` with a `FakeWriter`, whose calls are `writes`. */
export async function startWritingApp(options: AppOptions = {}) {
  const features = [withWriter(FakeWriter), ...(options.features ?? [])];
  const app = await startApp({ ...options, features });
  return { ...app, writes: TestBed.inject(FakeWriter).calls };
}
