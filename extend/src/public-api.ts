// The toolkit for authors of backends and features. docs/extending.md explains it.

// Making a feature
export {
  ɵfeature as feature,
  ɵmountFeature as mountFeature,
  ɵwithNavigationHook as withNavigationHook,
  type ɵNavigationHook as NavigationHook,
  ɵwithRequestHook as withRequestHook,
  type ɵRequestHook as RequestHook,
  withNormalizer,
  ɵwithCopyRule as withCopyRule,
} from 'ngrx-traverser';

// Talking to a backend
export {
  ɵHttpEndpoint as HttpEndpoint,
  type ɵEndpointRequest as EndpointRequest,
  ɵinjectFullUrl as injectFullUrl,
  ɵinjectUploadEndpoint as injectUploadEndpoint,
  ɵMounts as Mounts,
  type ɵMount as Mount,
} from 'ngrx-traverser';

// Addresses
export {
  type ɵAddress as Address,
  ɵAddresses as Addresses,
  ɵcutPrefix as cutPrefix,
  ɵformatAddress as formatAddress,
  ɵinjectAddress as injectAddress,
  ɵinjectRegionAddress as injectRegionAddress,
  ɵjoinPaths as joinPaths,
  ɵparseAddress as parseAddress,
  ɵsplitAddress as splitAddress,
} from 'ngrx-traverser';

// The cache, the page and its URL
export {
  ɵBrowserHistory as BrowserHistory,
  ɵcontextOf as contextOf,
  ɵCurrentUser as CurrentUser,
  type ɵEntry as Entry,
  ɵstatusOf as statusOf,
  ɵTraverserCache as TraverserCache,
  ɵTraverserPage as TraverserPage,
} from 'ngrx-traverser';
