import {
  Normalizer,
  TraverserFeature,
  withPaging,
  withResolver,
  withWriter,
  ɵcheckAmount as checkAmount,
} from 'ngrx-traverser';
import { mountFeature, withCopyRule } from 'ngrx-traverser/extend';
import { BackendOptions, withBackend } from '../shared/backend';
import { withBackendMarker } from '../shared/backend-marker';
import { numberAt } from '../shared/json';
import { withBackendFiles } from '../shared/with-backend-files';
import { gitHubCopies } from './github-copies';
import { GitHubApi } from './github-api';
import { GitHubNormalizer } from './github-normalizer';
import { GitHubResolver, MAX_FILE_SIZE } from './github-resolver';
import { GitHubWriter } from './github-writer';
import { itemsOf } from './items';
import { markGitHub } from './mark-github';
import { apiPathOf, sharesRef } from './paths';

/** Where GitHub is mounted, and who asks it. */
export interface GitHubOptions extends Partial<BackendOptions> {
  /** `https://api.github.com` by default. */
  readonly baseUrl?: string;
  /** The largest file over 1 MB whose content is fetched, in bytes; 10,000,000 by default. */
  readonly maxFileSize?: number;
}

/** Archives, artifacts and logs, which the API answers by a redirect to a file. */
const FILES =
  /^\/[^/@]+\/[^/@]+\/((tar|zip)ball($|\/)|actions\/(artifacts\/\d+\/zip|(runs|jobs)\/\d+(\/attempts\/\d+)?\/logs)$)/;

/**
 * Browses GitHub: `/owner`, `/owner/repo`, `/owner/repo/contents/path?ref=branch`, and the rest of
 * its REST API.
 *
 * @example
 * withGitHub({ at: '/github' })
 */
export function withGitHub({
  baseUrl = 'https://api.github.com',
  maxFileSize = 10_000_000,
  ...options
}: GitHubOptions = {}): TraverserFeature {
  checkAmount('maxFileSize', maxFileSize);
  return withBackend(
    { sharesIds: sharesRef, ...options, baseUrl, idParams: ['ref'].concat(options.idParams ?? []) },
    'application/vnd.github+json',
    mountFeature(
      { provide: MAX_FILE_SIZE, useValue: maxFileSize },
      { provide: Normalizer, useExisting: GitHubNormalizer },
      GitHubNormalizer,
      GitHubApi,
    ),
    withResolver(GitHubResolver),
    withBackendMarker(markGitHub),
    withBackendFiles(baseUrl, FILES, apiPathOf),
    withCopyRule(gitHubCopies),
    withWriter(GitHubWriter),
    // The next page is in `Link`.
    withPaging({
      items: itemsOf,
      total: (page) => numberAt(page, 'total_count') ?? numberAt(page, 'total_commits'),
    }),
  );
}
