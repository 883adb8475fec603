/** What an application may notice after the move, each with what to do about it. */
export const DIFFERENCES = {
  traverse:
    'Traverse navigates; it used only to load. Use LoadResource to load, or add withTraverseAsLoad().',
  arrays:
    'An update replaces arrays; it used to concatenate them. Give the whole array where you meant to append.',
  state:
    "The state's shape is private. Read it with TraverserSelectors, and use getStatus and getLoadedAt for isPending and _lastUpdate.",
  bareName: 'A bare name is a child of the page. Start it with "/" if you meant the root.',
  semicolon: '";" is an ordinary character in a name. Start a query with "?".',
  rootPath:
    'The path of the root is "/", never empty. So it is true in a condition, and contextPath + "/a" gives "//a". Compare with "/", and join with getFullPath("./a").',
  trailingSlash:
    'A trailing slash is dropped: "/dir/" reaches the Resolver as "/dir". Add it in the Resolver if the backend needs it.',
  bareView: 'A bare "@@view" keeps the query of the page. Write "./@@view" to drop it.',
  httpQuery:
    'BasicHttpResolver sends the query to the backend. If it must not, override resolve and pass no query on.',
  resolveError:
    'Traverser.resolve fails with a TraverseError, not an HttpErrorResponse. It has status, and body where there was error.',
  noResolve:
    'TraverseTo, TraverseToParent and TraverseToAncestors dispatch no Resolve. Subscribe to them, or select getObjectByPath.',
  syncTarget:
    'target can emit before traverse() returns. Set first what a subscriber reads or resets, and subscribe before you navigate.',
  insideOutlet:
    'A view is inside its outlet or tile; it used to be the next sibling. Check the styles that count on that, or set "display: contents".',
  store: 'The NgRx store is required, so provideStore() was added.',
  checksOff:
    "NgRx's immutability checks are off, so that a view may change a context in place. To turn them on, copy before each change, and delete strictStateImmutability and strictActionImmutability.",
  checksOn:
    "This store's checks freeze every context in development, those of resolve() too. Change none in place, or set strictStateImmutability and strictActionImmutability to false.",
  mutation:
    'This changes a context in place, and so for every reader of the cache. Work on a copy before you turn the checks on.',
  mock: 'The directives and Traverser work through the real store, so a spy on traverse() sees no click, and a mock store runs no navigation. Use provideTraverserTesting().',
  targetQuery:
    "In the store and in actions a target is plain data, with no component, and with query['name'] for query.get('name').",
  readOnly: "A Target's fields are read-only. Make a new one, as in { ...target, context }.",
  observable: 'The abstract Resolver may give a Promise. Wrap this call in from() of RxJS.',
  internal:
    "This used the inner workings of the older Traverser or of a directive, which are gone. Inject the Traverser, and use traverse, loadTile, resolve and beforeTraverse's answer.",
  missing: 'ngrx-traverser has no export of this name.',
} as const;

export type Difference = keyof typeof DIFFERENCES;

/** A difference, and the offset in a file at which it may matter. */
export type Hit = readonly [Difference, number];

export interface Finding {
  readonly difference: Difference;
  readonly path: string;
  readonly line: number;
  readonly code: string;
}

/** What has changed for an address. `${…}` and `{{…}}` stand for parts that only the run knows. */
export function differencesIn(address: string): Difference[] {
  const text = address.replace(/\$\{.*?\}|\{\{.*?\}\}/gs, '\0').trim();
  const path = text.split(/[?#]/)[0];
  const isFullUrl = /^([a-z][a-z\d+.-]*:|\/\/)/i.test(path);
  const isBare = !isFullUrl && !/^($|\0|\/|\*$|@@|\.\.?(\/|$))/.test(path);
  return [
    ...(isBare ? ['bareName' as const] : []),
    ...(path.includes(';') ? ['semicolon' as const] : []),
    ...(/[^/.]\/$/.test(path) ? ['trailingSlash' as const] : []),
    ...(/^@@[^?]*$/.test(text) ? ['bareView' as const] : []),
  ];
}
