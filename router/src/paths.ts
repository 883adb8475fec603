import { ɵfailure as failure } from 'ngrx-traverser';

/** Which URLs a traversal route takes, and which resources they name. */
export interface TraversalPaths {
  /** The route takes this path and all below it. It may have `:parameters`, and may end in `**`. */
  readonly path: string;
  /** The resource that `path` itself names, `/` by default. It may use the URL's `:parameters`. */
  readonly root?: string;
}

/** Decoded names, of which those that start with `:` stand for parameters. */
export type Pattern = readonly string[];

/** `TraversalPaths`, taken apart. */
export interface Mapping {
  readonly path: Pattern;
  readonly root: Pattern;
}

export type Values = Readonly<Record<string, string | undefined>>;

export function mappingOf({ path, root = '/' }: TraversalPaths): Mapping {
  if (typeof path !== 'string' || /^\/|\*\*.|[^/]\*\*/.test(path)) {
    throw failure(
      552,
      `The traversal route's path "${path}" is not valid. Write it as "content", "users/:id/files" or "**".`,
    );
  }
  if (typeof root !== 'string' || !/^\/(?!\/)/.test(root) || /[?#]|\/(@@|\.\.?(\/|$))/.test(root)) {
    throw failure(
      553,
      `The traversal route's root "${root}" is not a plain path. Write it as "/docs" or "/home/:id".`,
    );
  }
  return { path: namesIn(path.replace(/\*\*$/, '')), root: namesIn(root).map(decodeName) };
}

export function namesIn(path: string): string[] {
  return path.split('/').filter(Boolean);
}

/** The parameters' values, if the names start with the pattern. */
export function matchStart(pattern: Pattern, names: readonly string[]): Values | undefined {
  if (names.length < pattern.length) return undefined;
  const values: Record<string, string> = {};
  for (const [index, part] of pattern.entries()) {
    const name = names[index];
    if (part[0] === ':') values[part.slice(1)] = name;
    else if (part !== name) return undefined;
  }
  return values;
}

/** The pattern's names, if every parameter has a value. */
export function fill(pattern: Pattern, values: Values): string[] | undefined {
  const names = pattern.map((part) => (part[0] === ':' ? values[part.slice(1)] : part));
  return names.every((name) => typeof name === 'string') ? names : undefined;
}

/** Decodes a name, and leaves as it is what is not percent-encoded UTF-8. */
export function decodeName(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Encodes a name so that the Router's parser finds no outlet or matrix parameter in it. */
export function encodeName(name: string): string {
  // Half a surrogate pair would make the encoder throw.
  const escaped = encodeURIComponent(name.replace(/\p{Cs}/gu, '\ufffd'));
  return escaped.replaceAll('(', '%28').replaceAll(')', '%29');
}

/** Escapes each `%` on which the Router's parser would throw. */
export function escapeStrayPercents(text: string): string {
  return text.replace(/(%[\da-f]{2})+|%/gi, (escapes) =>
    decodeName(escapes) === escapes ? escapes.replaceAll('%', '%25') : escapes,
  );
}
