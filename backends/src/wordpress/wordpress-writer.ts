import { HttpResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import {
  Answer,
  answer,
  Destination,
  EditingWriter,
  WriterOptions,
  WriterUpload,
  ɵfailure as failure,
  ɵResets as Resets,
} from 'ngrx-traverser';
import { injectUploadEndpoint, parseAddress } from 'ngrx-traverser/extend';
import { forkJoin, map, Observable, of, switchMap } from 'rxjs';
import { checkFields } from '../shared/check-fields';
import { at, Fields, isFields, textAt } from '../shared/json';
import { WordPressSummary } from './contexts';
import { titleHtml } from './plain-text';
import { readSummary } from './read-json';
import { WORDPRESS_SETTINGS } from './settings';
import { askedAt, idParamOf, WordPressSource } from './source';
import { WordPressApi } from './wordpress-api';

/** A context has these, but WordPress would ignore them and still answer 200. */
const READ_ONLY = ['blocks', 'image', 'ancestors', 'link', 'route', 'isLocked'];

/**
 * WordPress writes by id, and answers with less than a context has. So each write starts from the
 * post at its path, and the post is loaded again afterwards.
 */
@Injectable()
export class WordPressWriter implements EditingWriter {
  readonly readsQuery = true;

  readonly #api = inject(WordPressApi);
  readonly #source = inject(WordPressSource);
  readonly #settings = inject(WORDPRESS_SETTINGS);
  readonly #uploadEndpoint = injectUploadEndpoint();
  /** A write must not go out as the next user, if the user changes during the lookup before it. */
  readonly #resets = inject(Resets);

  update(
    path: string,
    changes: unknown,
    current: unknown,
    options: WriterOptions = {},
  ): Observable<Answer> {
    const { query, replace = [] } = options;
    const [body, headers] = [bodyOf(path, changes), this.#condition(options)];
    return this.#postAt(path, query, current).pipe(
      switchMap((post) => this.#patch(post, erasing(body, post, replace), headers)),
      map((response) => this.#answerOf(response)),
    );
  }

  create(parent: string, fields: unknown, options: WriterOptions = {}): Observable<Answer> {
    const { type = 'page', ...body } = bodyOf(parent, fields);
    // Posts have no parent. Their permalinks decide where they are.
    const parentId = type === 'post' ? of(0) : this.#idAt(parent, options.query);
    return forkJoin([this.#collectionOf(String(type)), parentId]).pipe(
      switchMap(([route, id]) => this.#api.send('POST', route, { body: { parent: id, ...body } })),
      map((response) => this.#created(response)),
    );
  }

  /** It goes to the trash. Media have none, and are gone for good. */
  remove(path: string, options: WriterOptions = {}): Observable<unknown> {
    const headers = this.#condition(options);
    return this.#postAt(path, options.query, options.current).pipe(
      switchMap(({ route, type }) =>
        this.#api.send('DELETE', route, { headers, query: type === 'attachment' ? 'force=1' : '' }),
      ),
    );
  }

  move(path: string, to: Destination, options: WriterOptions): Observable<Answer> {
    const headers = this.#condition(options);
    const cut = path.lastIndexOf('/');
    const hasNewParent = (path.slice(0, cut) || '/') !== to.parent;
    const slug = decodeURIComponent(path.slice(cut + 1)) === to.name ? undefined : to.name;
    return forkJoin([
      this.#postAt(path, options.query, options.current),
      hasNewParent ? this.#idAt(to.parent) : of(undefined),
    ]).pipe(
      switchMap(([post, parent]) => {
        const field = post.type === 'attachment' ? 'post' : 'parent';
        if (!hasNewParent || field in post)
          return this.#patch(post, { slug, [field]: parent }, headers);
        throw failure(865, ngDevMode && `A ${post.type} has no parent. Give only a new name.`);
      }),
      map((response) => {
        const moved = this.#answerOf(response);
        // WordPress numbers a name that is taken, which may give the old one again.
        if (parseAddress(moved.location ?? '').path !== path) return moved;
        throw { status: 409, message: `WordPress cannot give ${to.path} to ${path}.` };
      }),
    );
  }

  upload(parent: string, file: File, options: WriterUpload): Observable<Answer> {
    const { query, fields = {}, onProgress } = options;
    const body = new FormData();
    for (const [name, value] of Object.entries(bodyOf(parent, fields))) append(body, name, value);
    return this.#idAt(parent, query).pipe(
      switchMap((id) => {
        if (id) body.set('post', String(id));
        body.set('file', file);
        return this.#api.send('POST', '/wp/v2/media', { body }, this.#uploadEndpoint(onProgress));
      }),
      map((response) => this.#created(response)),
    );
  }

  /** A redirect would turn a POST into a GET, whose answer looks like that of a save. */
  #patch(
    { route }: WordPressSummary,
    body: Fields,
    headers: Record<string, string>,
  ): Observable<HttpResponse<unknown>> {
    return this.#api.send('PATCH', route, { body, headers });
  }

  #condition({ etag, isEtagRequired }: WriterOptions): Record<string, string> {
    if (this.#settings.addOn) return etag ? { 'If-Match': etag } : {};
    if (!isEtagRequired) return {};
    throw failure(
      305,
      ngDevMode && 'WordPress cannot check an ETag. Install the add-on, or write without { etag }.',
    );
  }

  #postAt(path: string, query?: string, current?: unknown): Observable<WordPressSummary> {
    if (textAt(current, 'route')) return of(current as WordPressSummary);
    if (path.includes('/@') || path.includes('%2F')) throw noPost(path);
    return this.#resets.beforeWrite(this.#source.find(askedAt(path, query, true))).pipe(
      map((found) => {
        if ('post' in found) return found.post;
        throw 'to' in found ? { status: 404, message: `${path} has moved.` } : noPost(path);
      }),
    );
  }

  /** As a parent, `/` is the top level and not the front page. */
  #idAt(path: string, query?: string): Observable<number> {
    const isTop = path === '/' && !idParamOf(askedAt(path, query));
    return isTop ? of(0) : this.#postAt(path, query).pipe(map(({ id }) => id));
  }

  #collectionOf(type: string): Observable<string> {
    if (type === 'page' || type === 'post') return of(`/wp/v2/${type}s`);
    return this.#resets
      .beforeWrite(this.#api.get(`/wp/v2/types/${encodeURIComponent(type)}`, {}))
      .pipe(map(({ body }) => `/${textAt(body, 'rest_namespace')}/${textAt(body, 'rest_base')}`));
  }

  #created(response: HttpResponse<unknown>): Answer {
    if (response.status !== 201) {
      const message =
        ngDevMode && `${response.url} made nothing. Give a baseUrl that does not redirect.`;
      throw Object.assign(failure(307, message), { status: response.status });
    }
    const created = this.#answerOf(response);
    // A draft has no path, so the caller gets its link in the outcome's `body`.
    const hasPath = parseAddress(created.location ?? '').path !== '/';
    return hasPath ? created : answer(readSummary(response.body));
  }

  #answerOf({ body, headers }: HttpResponse<unknown>): Answer {
    return answer(undefined, { headers, location: this.#api.addressOf(readSummary(body).link) });
  }
}

function bodyOf(path: string, fields: unknown): Fields {
  checkFields(path, fields);
  const readOnly = READ_ONLY.find((name) => name in fields);
  if (readOnly) {
    throw failure(
      863,
      ngDevMode &&
        `WordPress cannot write "${readOnly}". Set content, featured_media, parent or slug instead.`,
    );
  }
  const { title } = fields;
  return typeof title === 'string' ? { ...fields, title: titleHtml(title) } : fields;
}

/** WordPress merges `meta` by its keys, and erases one that is null. */
function erasing(body: Fields, post: unknown, replace: readonly string[]): Fields {
  const [meta, old] = [body['meta'], at(post, 'meta')];
  if (!replace.includes('meta') || !isFields(meta) || !isFields(old)) return body;
  const erased = Object.fromEntries(Object.keys(old).map((name) => [name, null]));
  return { ...body, meta: { ...erased, ...meta } };
}

/** PHP reads `meta[name]` in a form as an object. */
function append(form: FormData, name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null) return form.append(name, String(value ?? ''));
  for (const [key, part] of Object.entries(value)) append(form, `${name}[${key}]`, part);
}

function noPost(path: string): Error {
  return failure(864, ngDevMode && `${path} is a list or an archive. Write to a page or a post.`);
}
