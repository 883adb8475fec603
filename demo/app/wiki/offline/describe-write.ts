import type { PendingWrite, TraverseError } from 'ngrx-traverser';
import { type Content, pageNameAt } from '../../../model/wiki';
import { messageOf } from '../../ui/message-of';

/** For the failures that the outbox finds by itself, with no answer from the server. */
const REASONS: Readonly<Record<string, string | undefined>> = {
  conflict: 'The page has changed since you began to edit it.',
  uncertain: 'The connection broke, and it is not known whether the server got this.',
};

export function describeWrite({ kind, path, name, changes }: PendingWrite): string {
  if (kind === 'move') return `The new name “${name}” for ${pageNameAt(path)}`;
  const { title } = changes as Content;
  return kind === 'create' ? `The new page “${title}”` : `Your changes to “${title}”`;
}

export function reasonOf({ kind, body }: TraverseError): string {
  return (body ? undefined : REASONS[kind]) ?? messageOf(body);
}
