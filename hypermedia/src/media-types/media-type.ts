/** One thing that a relation leads to: a URL, a resource embedded in the document, or both. */
export interface Link {
  /** A URL or URI template, as the document spells it. */
  readonly href?: string;
  /** Whether `href` is a template. Left out, it is one if it holds an expression. */
  readonly templated?: boolean;
  /** The resource as the document carries it, which may be partial. */
  readonly embedded?: unknown;
  /** The link stands for all members of the relation, so `rel[0]` must not choose it. */
  readonly collection?: boolean;
  /** The URL of a notice that the link is deprecated. Following it warns in development. */
  readonly deprecation?: string;
  /** What `rel[name:value]` chooses by. */
  readonly attributes?: Readonly<Record<string, unknown>>;
}

/** A body to find links in. */
export interface LinkedDocument {
  /** The parsed body of an answer, or a resource embedded in one. */
  readonly body: unknown;
  /** For an embedded resource, the bodies around it, innermost first. */
  readonly enclosing: readonly unknown[];
}

/** Teaches the library where a format keeps its links. */
export interface MediaType {
  /** The links of a relation, in the document's order. */
  links(relation: string, document: LinkedDocument): readonly Link[];
  /** The embedded resources of a relation, each with its own `href` if it has one. */
  embedded?(relation: string, document: LinkedDocument): readonly Link[];
  /** The names to offer when a relation is missing. */
  relations(document: LinkedDocument): readonly string[];
  /** The items on one page of a list, or `undefined` where the body does not tell. */
  items?(body: unknown): readonly unknown[] | undefined;
  /** Whether a body that came with no `Content-Type` has this format. */
  recognizes?(body: unknown): boolean;
}
