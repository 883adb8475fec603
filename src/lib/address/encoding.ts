const PLAIN_NAME = /^[\w.~!$&'()*+,;=:@-]*$/;

/** Decodes text in which a `%` that starts no escape stands for itself. Throws unless UTF-8. */
export function decode(text: string): string {
  return decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, '%25'));
}

/** The canonical encoding of a path segment. Throws unless it is UTF-8. */
export function canonicalSegment(segment: string): string {
  return PLAIN_NAME.test(segment)
    ? segment
    : encodeURIComponent(decode(segment)).replace(/%(2[46BC]|3[ABD]|40)/g, decodeURIComponent);
}

/** Encodes what matches, and never throws: half a surrogate pair becomes U+FFFD. */
export function escapeAll(text: string, characters: RegExp): string {
  return text.replace(characters, (character) =>
    encodeURIComponent(character.replace(/\p{Cs}/u, '\ufffd')),
  );
}
