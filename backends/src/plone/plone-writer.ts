import { Injectable } from '@angular/core';
import {
  answer,
  Answer,
  Destination,
  WriterCall,
  WriterOptions,
  WriterUpload,
  ɵfailure as failure,
} from 'ngrx-traverser';
import { injectUploadEndpoint, joinPaths } from 'ngrx-traverser/extend';
import { catchError, defer, firstValueFrom, map, Observable, of, switchMap } from 'rxjs';
import { ContentWriter } from '../content/content-writer';
import { encodeBase64 } from '../shared/base64';
import { listAt, textAt } from '../shared/json';
import { Locks } from './locks';

/** Adds Plone's moves, files and locks to what it shares with Guillotina. */
@Injectable()
export class PloneWriter extends ContentWriter {
  private readonly uploadEndpoint = injectUploadEndpoint();
  private readonly locks = new Locks();

  /** `@move` changes the parent, and a save of `id` the name. To change both takes both. */
  async move(path: string, to: Destination, options: WriterOptions): Promise<Answer> {
    const content = await firstValueFrom(this.load(path, options));
    // By acquisition, Plone may answer for a missing path with content from further up.
    if ((this.pathOf(textAt(content, '@id')) ?? path) !== path)
      throw { status: 404, message: `There is no content at ${path} itself.` };
    // Plone would not refuse, but make up a name such as `copy_of_news`.
    if (await firstValueFrom(this.isTaken(to.path, options)))
      throw { status: 409, message: `There is content at ${to.path} already.` };

    const uid = textAt(content, 'UID');
    const staysInParent = path.slice(0, path.lastIndexOf('/')) === to.parent.replace(/^\/$/, '');
    const pasted = staysInParent
      ? path
      : await this.paste(uid ?? decodeURIComponent(path), to.parent);
    this.locks.follow(path, pasted);
    try {
      const url = pasted === to.path ? pasted : await this.rename(pasted, to, uid);
      this.locks.follow(pasted, url);
      return answer(undefined, { url });
    } catch (thrown) {
      if (staysInParent) throw thrown;
      // Without a status it is no plain refusal, so both places are loaded again.
      const { message, body } = Object(thrown) as { message?: string; body?: unknown };
      throw Object.assign(
        failure(660, `${path} was moved to ${pasted}, but not renamed: ${message}`),
        { body },
      );
    }
  }

  /** Adds an Image or a File, unless `fields` names another `@type`. */
  upload(
    parent: string,
    file: File,
    { query, fields, onProgress }: WriterUpload,
  ): Observable<Answer> {
    const type = textAt(fields, '@type') ?? (file.type.startsWith('image/') ? 'Image' : 'File');
    return this.resets.beforeWrite(defer(() => file.arrayBuffer())).pipe(
      map((bytes) => ({
        '@type': type,
        title: file.name,
        ...fields,
        [type === 'Image' || type === 'News Item' ? 'image' : 'file']: {
          data: encodeBase64(bytes),
          encoding: 'base64',
          filename: file.name,
          'content-type': file.type || 'application/octet-stream',
        },
      })),
      switchMap((body) => this.send('POST', parent, query, body, this.uploadEndpoint(onProgress))),
      map((response) => this.createdBy(response)),
    );
  }

  override call(path: string, request: WriterCall): Observable<unknown> {
    return this.locks.watch(
      path,
      request.method,
      defer(() => super.call(path, request)),
    );
  }

  protected override headersFor(path: string): Record<string, string> {
    return this.locks.headersFor(path);
  }

  private isTaken(path: string, { query }: WriterOptions): Observable<boolean> {
    return this.load(path, { query }).pipe(
      map((found) => this.pathOf(textAt(found, '@id')) === path),
      catchError(() => of(false)),
    );
  }

  private async paste(source: string, parent: string): Promise<string> {
    const { body } = await firstValueFrom(
      this.send('POST', joinPaths(parent, '/@move'), undefined, { source }),
    );
    // Plone passes over a source that it cannot find, and answers 200.
    const target = textAt(listAt(body)?.[0], 'target');
    if (!target) throw { status: 404, message: `Plone did not find ${source}, and moved nothing.` };
    return this.pathOf(target) ?? joinPaths(parent, target.slice(target.lastIndexOf('/')));
  }

  /** Plone normalises the name, and tells it only for a `Prefer` header that its usual CORS refuses. */
  private async rename(path: string, to: Destination, uid: string | undefined): Promise<string> {
    const response = await firstValueFrom(this.send('PATCH', path, undefined, { id: to.name }));
    const found =
      this.pathOf(textAt(response.body, '@id')) ?? (uid && (await firstValueFrom(this.find(uid))));
    if (found !== path) return found || to.path;
    throw failure(
      661,
      `Plone did not rename ${path}. Its type needs the plone.shortname behavior.`,
    );
  }

  private find(uid: string): Observable<string | undefined> {
    return this.api
      .send('GET', '/@search', { query: `UID=${encodeURIComponent(uid)}`, reload: true })
      .pipe(
        map(({ body }) => this.pathOf(textAt(listAt(body, 'items')?.[0], '@id'))),
        catchError(() => of(undefined)),
      );
  }
}
