import { ɵPlainWrite as PlainWrite } from 'ngrx-traverser';
import { Digest } from '../storage/format';

/** Tells later whether a field has changed, although the context itself may not be allowed in storage. */
export function digestOf(context: unknown): Digest {
  const fields = isFields(context) ? Object.entries(context) : [['', context]];
  return Object.fromEntries(
    fields.map(([name, value]) => [name, hashOf(JSON.stringify(value, inOrder) ?? '')]),
  );
}

/** The fields that a write sets. It is undefined where it may change any. */
export function fieldsOf({ kind, changes }: PlainWrite, ...known: Digest[]): string[] | undefined {
  const names = kind === 'save' && isFields(changes) ? Object.keys(changes) : undefined;
  // A field that no context has may stand for another, as `text` does for a file's `content`.
  return names?.every((name) => known.some((digest) => Object.hasOwn(digest, name)))
    ? names
    : undefined;
}

export function agree(a: Digest, b: Digest, names = Object.keys({ ...a, ...b })): boolean {
  return names.every((name) => (a[name] || '') === (b[name] || ''));
}

/** Those fields alone. One that is missing is empty, so that it replaces an older hash. */
export function pick(digest: Digest, names: readonly string[]): Digest {
  return Object.fromEntries(
    names.map((name) => [name, Object.hasOwn(digest, name) ? digest[name] : '']),
  );
}

function isFields(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

/** A backend may change the order of names. */
function inOrder(_: string, value: unknown): unknown {
  return isFields(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

/** Two hashes of 32 bits in the manner of FNV-1a. They are stored, so this must never change. */
function hashOf(text: string): string {
  let [a, b] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(index), 0x9e3779b1) ^ (b >>> 15);
  }
  return `${(a >>> 0).toString(36)}.${(b >>> 0).toString(36)}`;
}
