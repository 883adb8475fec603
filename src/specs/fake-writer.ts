import { Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  Destination,
  EditingWriter,
  WriteOptions,
  WriterCall,
  WriterUpload,
  withWriter,
} from 'ngrx-traverser';
import { Observable } from 'rxjs';
import { AppOptions, startApp } from './harness';

export interface WriteCall extends WriteOptions, WriterUpload, Partial<WriterCall> {
  readonly kind: 'update' | 'create' | 'remove' | 'move' | 'upload' | 'call';
  readonly to?: Destination;
  readonly file?: File;
  readonly path: string;
  readonly changes?: unknown;
  readonly current?: unknown;
  isAborted?: boolean;
  answer(result?: unknown): void;
  fail(error: unknown): void;
}

/** A Writer whose calls stay open until a spec answers them. */
@Injectable()
export class FakeWriter implements EditingWriter {
  readonly readsQuery = true;
  readonly calls: WriteCall[] = [];

  update(path: string, changes: unknown, current: unknown, options?: WriteOptions) {
    return this.open({ kind: 'update', path, changes, current, ...options });
  }

  create(path: string, changes: unknown, options?: WriteOptions) {
    return this.open({ kind: 'create', path, changes, ...options });
  }

  remove(path: string, options?: WriteOptions) {
    return this.open({ kind: 'remove', path, ...options });
  }

  move(path: string, to: Destination, options: WriteOptions) {
    return this.open({ kind: 'move', path, to, ...options });
  }

  upload(path: string, file: File, options: WriterUpload) {
    return this.open({ kind: 'upload', path, file, ...options });
  }

  call(path: string, request: WriterCall) {
    return this.open({ kind: 'call', path, ...request });
  }

  private open(asked: Omit<WriteCall, 'answer' | 'fail'>) {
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
