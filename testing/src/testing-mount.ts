import { inject, Injectable, InjectionToken } from '@angular/core';
import {
  answer,
  deepMerge,
  Resolver,
  TraverserFeature,
  withResolver,
  withWriter,
  Writer,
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
  private readonly backend = inject(TestingBackend);
  private readonly table = this.backend.table;
  private readonly at = inject(MOUNT_PREFIX);

  resolve(path: string, _view: string, query?: string): Observable<unknown> {
    const address = this.full(path) + (query ? `?${query}` : '');
    return this.backend.serve('GET', address, () => this.table.require(address));
  }

  update(path: string, changes: unknown): Observable<unknown> {
    const address = this.full(path);
    const save = (): unknown => {
      this.table.set(address, deepMerge(this.table.require(address), changes));
      return this.table.get(address);
    };
    return this.backend.serve('PATCH', address, save, changes);
  }

  create(parent: string, body: unknown): Observable<unknown> {
    const add = (): unknown => {
      this.table.require(this.full(parent));
      const path = this.pathFor(parent, body);
      if (this.has(path)) throw httpError(409, this.full(path));
      this.table.set(this.full(path), body);
      return answer(this.table.get(this.full(path)), { url: path });
    };
    return this.backend.serve('POST', this.full(parent), add, body);
  }

  remove(path: string): Observable<unknown> {
    const address = this.full(path);
    return this.backend.serve('DELETE', address, () => {
      this.table.require(address);
      this.table.delete(matcher(`${address}*`));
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

  private full(path: string): string {
    return joinPaths(this.at, path);
  }
}

export function provideTestingMount(at: string): TraverserFeature['ɵproviders'] {
  return [
    { provide: MOUNT_PREFIX, useValue: at },
    ...withResolver(TestingMount).ɵproviders,
    ...withWriter(TestingMount).ɵproviders,
  ];
}
