import { ɵapplyChanges as applyChanges } from 'ngrx-traverser';
import { Ending, StoredWrite } from '../storage/format';
import { Found, isSameVersion, isStrong } from './decide';
import { agree, digestOf, fieldsOf, pick } from './digest';

/**
 * What later writes may take over from one that was accepted. Where somebody else's change came
 * before it, they get only its own fields, so that their own check still finds that change.
 *
 * @param before the resource just before the write, and `after` just after it, as far as they are known
 */
export function endingOf(
  stored: StoredWrite,
  to: string | undefined,
  before: Found,
  after: Found,
): Ending {
  const { id, order, write, etag: basedOn, sentEtag, seen } = stored;
  const old = before.context === undefined ? undefined : digestOf(before.context);
  const wasAsSeen =
    (isStrong(sentEtag) && sentEtag === basedOn) ||
    isSameVersion(basedOn, before.etag) ||
    (seen ? !!old && agree(seen, old) : !basedOn);
  const expected = write.kind === 'save' ? applyChanges(before.context, write) : undefined;
  const known = after.context ?? expected;
  const now = known === undefined ? {} : digestOf(known);
  const own = write.kind === 'save' ? (fieldsOf(write, seen ?? {}, now) ?? []) : [];
  const names = wasAsSeen && after.context !== undefined ? Object.keys({ ...seen, ...now }) : own;
  const etag = wasAsSeen ? after.etag : undefined;
  return {
    id,
    order,
    time: Date.now(),
    isAccepted: true,
    to,
    basedOn,
    etag,
    changed: pick(now, names),
  };
}
