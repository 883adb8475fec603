import { HttpResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import {
  answer,
  Answer,
  Destination,
  EditingWriter,
  WriterCall,
  WriterOptions,
  WriterUpload,
  ɵcheckRedirect as checkRedirect,
  ɵfailure as failure,
  ɵsendCall as sendCall,
  ɵResets as Resets,
} from 'ngrx-traverser';
import { HttpEndpoint, injectUploadEndpoint } from 'ngrx-traverser/extend';
import { catchError, defer, map, Observable, of, switchMap, tap } from 'rxjs';
import { encodeBase64 } from '../shared/base64';
import { checkFields } from '../shared/check-fields';
import { checkVersion } from '../shared/check-version';
import { at, Fields, textAt } from '../shared/json';
import { GitHubApi } from './github-api';
import { GitHubNormalizer } from './github-normalizer';
import { apiPathOf, isRepository, repositoryOfContents } from './paths';

/** A write to a file is a commit. Any other is a plain PATCH, POST or DELETE. */
@Injectable()
export class GitHubWriter implements EditingWriter {
  readonly readsQuery = true;

  private readonly api = inject(GitHubApi);
  private readonly resets = inject(Resets);
  private readonly normalizer = inject(GitHubNormalizer);
  private readonly uploadEndpoint = injectUploadEndpoint();

  update(
    path: string,
    changes: unknown,
    current: unknown,
    options: WriterOptions = {},
  ): Observable<Answer> {
    checkFields(path, changes);
    if (!repositoryOfContents(path)) {
      // A repository that is renamed answers with its new `url`. Other resources keep their address.
      const isRename = 'name' in changes && isRepository(path);
      return this.send('PATCH', path, options, changes).pipe(
        map(({ body }) => answer(undefined, { url: isRename ? this.pathIn(body) : undefined })),
      );
    }
    const commit = commitOf('Update', path, changes, options);
    const branch = textAt(commit, 'branch');
    // The cached context and its ETag are those of the branch on show.
    const shown = refOf(options.query) ?? refOf(textAt(current, 'url')?.split('?')[1]);
    const isElsewhere = branch !== undefined && branch !== shown;
    const query = isElsewhere ? `ref=${encodeURIComponent(branch)}` : options.query;
    const etag = isElsewhere && !options.isEtagRequired ? undefined : options.etag;
    const base = { ...options, query, etag, current: isElsewhere ? undefined : current };
    const given = textAt(commit, 'sha');
    const sha = given && !options.isEtagRequired ? of(given) : this.shaOf(path, base);
    return sha.pipe(
      switchMap((sha) => this.commit('PUT', path, { sha, ...commit })),
      switchMap(({ body }) =>
        this.committed(path, query, isElsewhere ? undefined : textAt(body, 'content', 'sha')),
      ),
    );
  }

  create(parent: string, body: unknown, options: WriterOptions = {}): Observable<Answer> {
    checkFields(parent, body);
    if (!repositoryOfContents(parent)) {
      return this.send('POST', parent, options, body).pipe(
        tap((response) =>
          checkRedirect(
            this.api.endpoint,
            { method: 'POST', path: apiPathOf(parent), body },
            response,
          ),
        ),
        map(({ body }) => {
          const url = this.pathIn(body);
          return url ? answer(undefined, { url }) : answer(body);
        }),
      );
    }
    return this.addFile(parent, body, options);
  }

  remove(path: string, options: WriterOptions = {}): Observable<unknown> {
    if (!repositoryOfContents(path)) return this.send('DELETE', path, options);
    const commit = { message: messageOf('Delete', path), ...branchOf(options) };
    return this.shaOf(path, options).pipe(
      switchMap((sha) => this.commit('DELETE', path, { sha, ...commit })),
    );
  }

  /** Renames a repository. The contents API cannot move a file. */
  move(path: string, to: Destination, options: WriterOptions): Observable<Answer> {
    if (isRepository(path) && path.startsWith(`${to.parent}/`) && isRepository(to.path))
      return this.update(path, { name: to.name }, options.current, options);
    throw failure(
      310,
      `GitHub cannot move ${path}; it only renames repositories. For a file, create the new one and remove the old.`,
    );
  }

  upload(
    parent: string,
    file: File,
    { query, fields, onProgress }: WriterUpload,
  ): Observable<Answer> {
    if (!repositoryOfContents(parent))
      throw failure(
        310,
        `GitHub takes no upload at ${parent}. Give a folder below a repository's /contents.`,
      );
    return this.resets.beforeWrite(defer(() => file.arrayBuffer())).pipe(
      map((bytes) => ({
        ...fields,
        name: file.name,
        text: undefined,
        content: encodeBase64(bytes),
      })),
      switchMap((body) => this.addFile(parent, body, { query }, this.uploadEndpoint(onProgress))),
    );
  }

  call(path: string, request: WriterCall): Observable<unknown> {
    return sendCall(this.api.endpoint, apiPathOf(path), request, (sent) =>
      this.api.send(request.method, path, sent),
    );
  }

  private addFile(
    parent: string,
    { name, ...file }: Fields,
    options: WriterOptions,
    endpoint?: HttpEndpoint,
  ): Observable<Answer> {
    if (typeof name !== 'string' || /^\.{0,2}$|^@@|\//.test(name)) {
      throw failure(654, `A new file in ${parent} needs a "name" that is one path segment.`);
    }
    const path = `${parent}/${encodeURIComponent(name)}`;
    const commit = commitOf('Add', path, file, options);
    const branch = textAt(commit, 'branch');
    const url = branch ? `${path}?ref=${encodeURIComponent(branch)}` : path;
    return this.resets.unlessReset(this.commit('PUT', path, commit, endpoint)).pipe(
      catchError((thrown: unknown) => {
        // Gitea takes a PUT only for a file that is there, and adds one by POST.
        if (!/^\[SHA\]: Required/.test(textAt(thrown, 'body', 'message') ?? '')) throw thrown;
        return this.commit('POST', path, commit, endpoint);
      }),
      map(() => answer(undefined, { url })),
    );
  }

  /** GitHub has no conditional writes, so an ETag that was passed is checked first. */
  private send(
    method: string,
    path: string,
    options: WriterOptions,
    body?: unknown,
  ): Observable<HttpResponse<unknown>> {
    const checked: Observable<unknown> = options.isEtagRequired
      ? this.load(path, options)
      : of(undefined);
    return checked.pipe(
      switchMap(() => this.api.send(method, path, { query: options.query, body })),
    );
  }

  /** GitHub refuses the commit unless `sha` is still the file's, so no other change is lost. */
  private commit(
    method: string,
    path: string,
    body: Fields,
    endpoint?: HttpEndpoint,
  ): Observable<HttpResponse<unknown>> {
    return this.api.send(method, path, { body }, endpoint).pipe(
      catchError((thrown: unknown) => {
        // Gitea, which has the same API, says it with 422 and not with 409.
        const isStale = /sha does not match/i.test(textAt(thrown, 'body', 'message') ?? '');
        throw isStale ? { ...(thrown as object), kind: 'conflict' } : thrown;
      }),
    );
  }

  /** The `sha` of the version that a write is based on, or where none is known, of the latest. */
  private shaOf(path: string, options: WriterOptions): Observable<string> {
    const cached = textAt(options.current, 'sha');
    // The cache may be newer than the ETag, so only the backend can tell that ETag's `sha`.
    if (cached && !options.etag) return of(cached);
    return this.load(path, options).pipe(
      map(({ body, headers }) => {
        const sha = textAt(body, 'sha');
        if (!sha) throw failure(655, `${path} is a folder. Write to its files, one at a time.`);
        return headers.has('ETag') ? sha : (cached ?? sha);
      }),
    );
  }

  private load(path: string, options: WriterOptions): Observable<HttpResponse<unknown>> {
    return this.resets
      .unlessReset(this.api.send('GET', path, { query: options.query, reload: true }))
      .pipe(tap((response) => checkVersion(path, options, response)));
  }

  /** The file with the `sha` and the ETag that the next save needs, unless it has changed again. */
  private committed(path: string, query?: string, sha?: string): Observable<Answer> {
    const nothing = answer(undefined);
    if (!sha) return of(nothing);
    return this.api.send('GET', path, { query, reload: true }).pipe(
      map(({ body, headers }) => {
        if (at(body, 'sha') !== sha) return nothing;
        // A large file comes empty, and the Resolver knows how to fill it.
        return answer(at(body, 'encoding') === 'none' ? undefined : body, { headers });
      }),
      catchError(() => of(nothing)),
    );
  }

  private pathIn(body: unknown): string | undefined {
    const url = textAt(body, 'url');
    return url && this.normalizer.ɵpathOf(url);
  }
}

function refOf(query: string | undefined): string | undefined {
  return new URLSearchParams(query).getAll('ref').at(-1) || undefined;
}

function branchOf({ query }: WriterOptions): Fields {
  const branch = refOf(query);
  return branch ? { branch } : {};
}

function commitOf(
  verb: string,
  path: string,
  { text, ...rest }: Fields,
  options: WriterOptions,
): Fields {
  const content = typeof text === 'string' ? encodeBase64(text) : rest['content'];
  if (typeof content === 'string')
    return { message: messageOf(verb, path), ...branchOf(options), ...rest, content };
  throw failure(653, `A write to the file ${path} needs its "text", or its "content" in base64.`);
}

function messageOf(verb: string, path: string): string {
  return `${verb} ${decodeURIComponent(path.slice(path.lastIndexOf('/') + 1))}`;
}
