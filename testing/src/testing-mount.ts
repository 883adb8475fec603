import { inject, Injectable, InjectionToken } from '@angular/core';
import {
  answer,
  Destination,
  EditingWriter,
  Resolver,
  TraverserFeature,
  withResolver,
  withWriter,
  WriterCall,
  WriterOptions,
  WriterUpload,
  ɵapplyChanges as applyChanges,
} from 'ngrx-traverser';
import { joinPaths } from 'ngrx-traverser/extend';
import { Observable } from 'rxjs';
import { matcher } from './addresses';
import { TestingRequest } from './request';
import { httpError, overWire } from './resource-table';
import { TestingBackend } from './testing-backend';

const MOUNT_PREFIX = new InjectionToken<string>('MOUNT_PREFIX');

/** Stands in for a mount's backend. The testing backend knows each path with the mount's prefix. */
@Injectable()
class TestingMount implements Resolver, EditingWriter {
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
    return this.backend.serve(
      'POST',
      address,
      () => this.add(address, this.pathFor(parent, body), body),
      body,
    );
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

  move(path: string, to: Destination, { query }: WriterOptions): Observable<unknown> {
    const address = this.full(path, query);
    const move = (): void => {
      this.table.require(address);
      if (to.parent !== '/') this.table.require(this.full(to.parent, query));
      if (this.has(to.path)) throw httpError(409, this.full(to.path));
      this.table.move(this.full(path), this.full(to.path));
    };
    return this.backend.serve('MOVE', address, move, { to: this.full(to.path) });
  }

  /** Half of the file is sent at once, so that a test that holds the request sees a progress bar. */
  upload(
    parent: string,
    file: File,
    { query, fields, onProgress }: WriterUpload,
  ): Observable<unknown> {
    const { name, type, size } = file;
    const [address, body] = [this.full(parent, query), { ...fields, name, type, size }];
    const add = (): unknown => {
      onProgress?.({ loaded: size, total: size });
      return this.add(address, this.pathFor(parent, { id: name }), body);
    };
    onProgress?.({ loaded: Math.floor(size / 2), total: size });
    return this.backend.serve('POST', address, add, body);
  }

  call(path: string, { query, body, ...request }: WriterCall): Observable<unknown> {
    const [address, method] = [this.full(path, query), request.method as TestingRequest['method']];
    return this.backend.serve(
      method,
      address,
      () => this.table.require(address, { method, body: overWire(body) }),
      body,
    );
  }

  private add(parent: string, path: string, body: unknown): unknown {
    this.table.require(parent);
    if (this.has(path)) throw httpError(409, this.full(path));
    this.table.set(this.full(path), body);
    return answer(this.table.get(this.full(path)), { url: path });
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
