import { inject } from '@angular/core';
import { PendingWrite } from '../actions/internal-write-actions';
import { Types } from '../actions/types';
import {
  CallService,
  MoveResource,
  UploadFile,
  WriteOptions,
  WriteRequest,
} from '../actions/write-actions';
import { parseAddress } from '../address/parse';
import { parsePattern, Pattern } from '../address/pattern';
import {
  hasSameIds,
  idQuery,
  leavesQueryOpen,
  namesPage,
  ownerOf,
  Written,
} from '../address/write-address';
import { failure } from '../errors/failure';
import { Addresses } from '../mounts/addresses';
import { Mounts } from '../mounts/mounts';
import { isDictionary } from '../reducers/json';
import { TraversalStore } from '../store/traversal-store';
import { Attachment } from './attachment';
import { badMove, checkDestination, destinationOf, isName } from './destination';
import { jsonCopy } from './json-copy';
import { Resources } from './resources';
import { Writers } from './writers';

/** Gives the function that makes the write that an action asks for. It throws if that cannot be sent. */
export function injectCheckWrite(): (
  request: WriteRequest,
  id: number,
  attachment: Attachment,
) => PendingWrite {
  const store = inject(TraversalStore);
  const addresses = inject(Addresses);
  const mounts = inject(Mounts);
  const resources = inject(Resources);
  const writers = inject(Writers);

  function parse(text: string): Written {
    const { path, error, query } = addresses.parse(text);
    if (error) throw badAddress(error.message);
    if (!text.trim()) throw badAddress('The address is empty. Give one such as ".".');
    return { path, query };
  }

  /** The part of the page's query that goes along to another path, which a relative address names. */
  function inheritedIds(text: string, path: string): string {
    const { page } = store.state;
    if (!page || mounts.of(page.path) !== mounts.of(path)) return '';
    const ids = idQuery(page.query, resources.idParamsOf(path));
    if (!ids) return '';
    const isShared =
      resources.sharesIds(page.path, path) ?? (ownerOf(path) === page.path || undefined);
    if (isShared !== undefined) return isShared ? ids : '';
    // `?lang=de` holds for `..` too, but `?id=3` does not, and a guess may destroy data.
    throw badAddress(
      `"${text}" drops the page's ${ids}. Write "${text}?${ids}", or give the backend sharesIds.`,
    );
  }

  function resourceAt(text: string, given: string | undefined): Written {
    const { path, query: own = '' } = parse(text);
    const { page } = store.state;
    const idParams = resources.idParamsOf(path);
    const isImplied = given === undefined && leavesQueryOpen(text);
    const isPage = isImplied && namesPage(text, page);
    const meant = isPage ? page.query : isImplied ? inheritedIds(text, path) : (given ?? own);
    const { query, error } = parseAddress(`${path}?${meant}`);
    if (error) throw badAddress(error.message);

    // A Writer that ignores the query would delete all of `/items` for `/items?id=3`.
    if (!writers.of(path).readsQuery && query && (!isPage || idQuery(query, idParams))) {
      throw badAddress(
        `The Writer might ignore "?${query}". Have it send options.query, and set its readsQuery.`,
      );
    }
    return { path, ...(query && { query }), ...(idParams && { idParams }) };
  }

  function checkMove({ payload }: MoveResource, id: number): PendingWrite {
    const from = resourceAt(payload?.path, payload?.query);
    const { name } = payload;
    if (name === undefined ? payload.parent === undefined : !isName(name))
      throw badMove(ngDevMode && 'A move needs a parent, or a name that is one path segment.');
    const parent = payload.parent === undefined ? undefined : parse(payload.parent);
    const write: PendingWrite = {
      id,
      kind: 'move',
      ...from,
      ...(parent && { parent: parent.path }),
      ...(name && { name }),
    };
    if (mounts.pathWithin(from.path) === '/')
      throw badMove(ngDevMode && `${from.path} is the root of its backend, which cannot move.`);
    const to = destinationOf(write);
    const staysInMount = mounts.of(to) === mounts.of(from.path) && mounts.pathWithin(to) !== '/';
    if (!staysInMount || (parent?.query && !hasSameIds(from, `?${parent.query}`)))
      throw badMove(ngDevMode && `${from.path} cannot leave its mount, or change its idParams.`);
    checkDestination(write);
    return write;
  }

  function checkUpload({ payload }: UploadFile, id: number, attachment: Attachment): PendingWrite {
    const to = resourceAt(payload?.parent, payload?.query);
    const { file, fields } = payload;
    if (!(attachment.file instanceof Blob))
      throw badUpload(
        ngDevMode && 'There is no file. Pass a File or a Blob to traverser.upload().',
      );
    if (!isName(file.name))
      throw badUpload(
        ngDevMode && 'The file needs a name that is one path segment. Pass { name }.',
      );
    if (fields !== undefined && !isDictionary(fields))
      throw badUpload(ngDevMode && 'The fields of an upload must be an object.');
    if (attachment.signal && !(attachment.signal instanceof AbortSignal))
      throw badUpload(ngDevMode && 'signal must be the signal of an AbortController.');
    return { id, kind: 'upload', ...to, file, ...(fields && { changes: fields }) };
  }

  function checkCall({ payload }: CallService, id: number, { body }: Attachment): PendingWrite {
    const to = resourceAt(payload?.path, payload?.query);
    const { method: written = 'POST' } = payload;
    if (typeof written !== 'string' || !/^[a-z-]+$/i.test(written))
      throw badCall(ngDevMode && 'The method of a call must be one of HTTP, such as "POST".');
    const method = written.toUpperCase();
    if (body !== undefined && (method === 'GET' || method === 'HEAD'))
      throw badCall(ngDevMode && `A ${method} has no body. Put the values in the query.`);
    return { id, kind: 'call', ...to, method };
  }

  function writeOf(request: WriteRequest, id: number, attachment: Attachment): PendingWrite {
    if (request.type === Types.MoveResource) return checkMove(request, id);
    if (request.type === Types.UploadFile) return checkUpload(request, id, attachment);
    if (request.type === Types.CallService) return checkCall(request, id, attachment);
    const { type, payload } = request;
    if (type === Types.CreateResource) {
      const to = resourceAt(payload?.parent, payload?.query);
      return { id, kind: 'create', ...to, changes: jsonCopy(payload.body) };
    }
    const to = resourceAt(payload?.path, payload?.query);
    if (type === Types.DeleteResource) return { id, kind: 'delete', ...to };
    const changes = jsonCopy(payload.changes);
    return { id, kind: 'save', ...to, changes, ...checkReplace(payload, changes) };
  }

  return (request, id, attachment) => {
    const write = writeOf(request, id, attachment);
    writers.checkSupport(write);
    return write;
  };
}

/** What a call is to refresh. It is read at once, since the page may be another when the answer comes. */
export function checkRefresh(addresses: Addresses, request: WriteRequest): Pattern[] {
  const { refresh = [] } = request.type === Types.CallService ? request.payload : {};
  if (!Array.isArray(refresh) || refresh.some((each) => typeof each !== 'string'))
    throw badCall(ngDevMode && 'refresh must be a list of addresses, such as ["."].');
  return refresh.map((text: string) =>
    parsePattern(text.trim(), (each) => addresses.require(each)),
  );
}

function checkReplace({ replace = [] }: WriteOptions, changes: unknown): WriteOptions {
  const isField = (name: string): boolean => isDictionary(changes) && Object.hasOwn(changes, name);
  if (Array.isArray(replace) && replace.every(isField))
    return replace.length ? { replace: [...replace] } : {};
  throw failure(308, ngDevMode && 'replace must be a list of top-level fields of the changes.');
}

function badAddress(message: string): Error {
  return Object.assign(failure(301, message), { kind: 'bad-address' });
}

const badUpload = (message: unknown): Error => failure(312, message);
const badCall = (message: unknown): Error => failure(313, message);
