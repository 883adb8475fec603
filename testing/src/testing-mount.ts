import { inject, Injectable, InjectionToken } from '@angular/core';
import {
  answer,
  Resolver,
  TraverserFeature,
  withResolver,
  withWriter,
  Writer,
  WriterOptions,
  ɵapplyChanges as applyChanges,
} from 'ngrx-traverser';
import { joinPaths } from 'ngrx-traverser/extend';
import { Observable } from 'rxjs';
import { matcher } from './addresses';
import { httpError } from './resource-table';
import { TestingBackend } from './testing-backend';

const MOUNT_PREFIX = new InjectionToken<string>('MOUNT_PREFIX');

/** Stands in for a mount's backend. The testing backend knows each path with the mount's prefix. */
@Injectable()
class TestingMount implements Resolver, Writer {
  readonly readsQuery = true;

  private readonly backend = inject(TestingBackend);
  private readonly table = this.backend.table;
  private readonly at = inject(MOUNT_PREFIX);

  resolve(path: string, _view: string, query?: string): Observable<unknown> {
    const address = this.full(path, query);
    return this.backend.serve('GET', address, () => this.table.require(address));
  }

  update(
    path: string,
    changes: unknown,
    _current: unknown,
    options: WriterOptions = {},
  ): Observable<unknown> {
    const address = this.full(path, options.query);
    const save = (): unknown => {
      const saved = applyChanges(this.table.require(address), {
        changes,
        replace: options.replace,
      });
      this.table.set(this.table.keyOf(address), saved);
      return this.table.get(address);
    };
    return this.backend.serve('PATCH', address, save, changes);
  }

  create(parent: string, body: unknown, options?: WriterOptions): Observable<unknown> {
    const address = this.full(parent, options?.query);
    const add = (): unknown => {
      this.table.require(address);
      const path = this.pathFor(parent, body);
      if (this.has(path)) throw httpError(409, this.full(path));
      this.table.set(this.full(path), body);
      return answer(this.table.get(this.full(path)), { url: path });
    };
    return this.backend.serve('POST', address, add, body);
  }

  remove(path: string, options?: WriterOptions): Observable<unknown> {
    const address = this.full(path, options?.query);
    return this.backend.serve('DELETE', address, () => {
      this.table.require(address);
      const key = this.table.keyOf(address);
      this.table.delete(key.includes('?') ? (each) => each === key : matcher(`${key}*`));
      return null;
    });
  }

  private pathFor(parent: string, body: unknown): string {
    const child = (name: string | number): string =>
      joinPaths(parent, `/${encodeURIComponent(name)}`);
    const { id } = Object(body) as { id?: unknown };
    if (typeof id === 'number' || (typeof id === 'string' && id)) return child(id);
    let number = 1;
    while (this.has(child(number))) number++;
    return child(number);
  }

  private has(path: string): boolean {
    return this.table.get(this.full(path)) !== undefined;
  }

  private full(path: string, query?: string): string {
    return joinPaths(this.at, path) + (query ? `?${query}` : '');
  }
}

export function provideTestingMount(at: string): TraverserFeature['ɵproviders'] {
  return [
    { provide: MOUNT_PREFIX, useValue: at },
    ...withResolver(TestingMount).ɵproviders,
    ...withWriter(TestingMount).ɵproviders,
  ];
}
