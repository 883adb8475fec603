import { CopyRule } from 'ngrx-traverser';
import { textAt } from '../shared/json';

/** An issue's `pull_request` and a commit's `parents` have a `url` too, but are only links. */
export const gitHubCopies: CopyRule = {
  addressOf: (value) => ('id' in value || 'path' in value ? textAt(value, 'url') : undefined),
};
