import {
  Normalizer,
  TraverserFeature,
  withMarker,
  withPaging,
  withResolver,
  withWriter,
  ɵcheckAmount as checkAmount,
} from 'ngrx-traverser';
import { mountFeature } from 'ngrx-traverser/extend';
import { BackendOptions, withBackend } from '../shared/backend';
import { listAt, numberAt } from '../shared/json';
import { GitHubApi } from './github-api';
import { GitHubNormalizer } from './github-normalizer';
import { GitHubResolver, MAX_FILE_SIZE } from './github-resolver';
import { GitHubWriter } from './github-writer';
import { markGitHub } from './mark-github';

/** Where GitHub is mounted, and who asks it. */
export interface GitHubOptions extends Partial<BackendOptions> {
  /** `https://api.github.com` by default. */
  readonly baseUrl?: string;
  /** The largest file over 1 MB whose content is fetched, in bytes; 10,000,000 by default. */
  readonly maxFileSize?: number;
}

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
    { ...options, baseUrl },
    'application/vnd.github+json',
    mountFeature(
      { provide: MAX_FILE_SIZE, useValue: maxFileSize },
      { provide: Normalizer, useExisting: GitHubNormalizer },
      GitHubNormalizer,
      GitHubApi,
    ),
    withResolver(GitHubResolver),
    withMarker(markGitHub),
    withWriter(GitHubWriter),
    // A search wraps its list. The next page is in `Link` either way.
    withPaging({
      items: (page) => listAt(page) ?? listAt(page, 'items'),
      total: (page) => numberAt(page, 'total_count'),
    }),
  );
}
