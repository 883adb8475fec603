import { Origin } from '../shared/backend-marker';
import { at, isFields, textAt } from '../shared/json';

const BY_TYPE = /* @__PURE__ */ new Map<unknown, readonly string[]>([
  ['file', ['GitHubFile']],
  ['symlink', ['GitHubSymlink']],
  ['submodule', ['GitHubSubmodule']],
  ['User', ['GitHubUser', 'GitHubOwner']],
  ['Bot', ['GitHubUser', 'GitHubOwner']],
  ['Organization', ['GitHubOrganization', 'GitHubOwner']],
]);

/** GitHub's answers name no type of their own, so their shape tells it. */
export function markGitHub(context: unknown, { path }: Origin): string[] {
  // Other paths answer `{}` too, such as the languages of a repository that has no code.
  const isRoot = path ? path === '/' : isFields(context) && !Object.keys(context).length;
  return [...(isRoot ? ['GitHubRoot'] : ownMarkers(context)), 'GitHubResource'];
}

function ownMarkers(context: unknown): readonly string[] {
  if (Array.isArray(context)) {
    const isFolder = ['sha', 'path', 'type'].every((name) => textAt(context[0], name));
    return isFolder ? ['GitHubFolder', 'GitHubList'] : ['GitHubList'];
  }
  if (textAt(context, 'full_name') && at(context, 'owner')) return ['GitHubRepository'];
  return BY_TYPE.get(at(context, 'type')) ?? [];
}
