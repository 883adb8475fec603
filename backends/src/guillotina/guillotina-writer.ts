import { Injectable } from '@angular/core';
import {
  answer,
  Answer,
  Destination,
  WriterOptions,
  WriterUpload,
  ɵfailure as failure,
} from 'ngrx-traverser';
import { injectUploadEndpoint } from 'ngrx-traverser/extend';
import { firstValueFrom, fromEvent, map, NEVER, Observable, of, switchMap, takeUntil } from 'rxjs';
import { ContentWriter } from '../content/content-writer';
import { encodeBase64 } from '../shared/base64';
import { textAt } from '../shared/json';

/** Guillotina has no type for files, but this behaviour gives any resource a field named `file`. */
const ATTACHMENT = 'guillotina.behaviors.attachment.IAttachment';

/** Adds Guillotina's moves and files to what it shares with Plone. */
@Injectable()
export class GuillotinaWriter extends ContentWriter {
  private readonly uploadEndpoint = injectUploadEndpoint();

  move(path: string, to: Destination, options: WriterOptions): Observable<Answer> {
    const body = { destination: decodeURIComponent(to.parent), new_id: to.name };
    const checked = options.isEtagRequired ? this.load(path, options) : of(undefined);
    return checked.pipe(
      switchMap(() => this.send('POST', `${path}/@move`, options.query, body)),
      map((response) => answer(undefined, { url: this.pathOf(textAt(response.body, '@url')) })),
    );
  }

  /** Adds a resource, and then sends it the bytes. If they do not arrive, the empty resource is deleted. */
  async upload(parent: string, file: File, options: WriterUpload): Promise<Answer> {
    const { query, fields } = options;
    // A type that the caller names has its own `file` field.
    const type = textAt(fields, '@type') ? {} : { '@type': 'Item', '@behaviors': [ATTACHMENT] };
    const created = await firstValueFrom(
      this.create(parent, { ...type, title: file.name, ...fields }, { query }),
    );
    if (!created.url)
      throw failure(
        662,
        `The @id of the resource that was added to ${parent} is not below baseUrl. Give siteUrl.`,
      );
    const wasReset = this.resets.watch();
    try {
      options.signal?.throwIfAborted();
      await firstValueFrom(this.sendBytes(created.url, file, options));
      return created;
    } catch (thrown) {
      // The caller needs to know why the upload failed, and not why this did.
      if (!wasReset())
        await firstValueFrom(this.remove(created.url, { query })).catch(() => undefined);
      throw thrown;
    }
  }

  private sendBytes(
    path: string,
    file: File,
    { query, onProgress, signal }: WriterUpload,
  ): Observable<unknown> {
    const headers = {
      'Content-Type': file.type || 'application/octet-stream',
      'X-Upload-Filename-B64': encodeBase64(file.name),
      'X-Upload-Size': String(file.size),
    };
    return this.api
      .send(
        'PATCH',
        `${path}/@upload/file`,
        { query, headers, body: file },
        this.uploadEndpoint(onProgress),
      )
      .pipe(takeUntil(signal ? fromEvent(signal, 'abort') : NEVER));
  }
}
