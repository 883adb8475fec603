import { TraverserFeature, ɵwithFiles as withFiles } from 'ngrx-traverser';

/** Leaves links to the paths that match to the browser, with their URL below the base URL. */
export function withBackendFiles(
  baseUrl: string,
  files: RegExp,
  apiPathOf = (path: string): string => path,
): TraverserFeature {
  return withFiles((path) =>
    files.test(path) ? baseUrl.replace(/\/+$/, '') + apiPathOf(path) : undefined,
  );
}
