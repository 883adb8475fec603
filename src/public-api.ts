// Setting up
export { provideTraverser } from './lib/provide-traverser';
export { StateTraverserModule, TraversalModule } from './lib/modules';
export type { TraverserFeature } from './lib/features/feature';
export { withCache, type CacheOptions } from './lib/features/with-cache';
export { withCopies } from './lib/features/with-copies';
export type { CopyRule } from './lib/features/copies/copy-rule';
export { withGuard } from './lib/features/with-guard';
export { withHttpBackend, type HttpBackendOptions } from './lib/features/with-http-backend';
export { withHttpFreshness } from './lib/features/with-http-freshness';
export { withHydration } from './lib/features/with-hydration';
export { withMarker } from './lib/features/with-marker';
export { withMount } from './lib/features/with-mount';
export { withNormalizer } from './lib/features/with-normalizer';
export { withPaging, type Paging } from './lib/features/with-paging';
export { withPermissions } from './lib/features/with-permissions';
export { withPrefetch } from './lib/features/with-prefetch';
export type { PrefetchOptions } from './lib/features/prefetch/settings';
export { withRecreatedViews } from './lib/features/with-recreated-views';
export { withResolver } from './lib/features/with-resolver';
export { withRetry, type RetryOptions } from './lib/features/with-retry';
export { withRevalidation, type RevalidationOptions } from './lib/features/with-revalidation';
export { withTraverseAsLoad } from './lib/features/with-traverse-as-load';
export { withUser } from './lib/features/with-user';
export { withVariant } from './lib/features/with-variant';
export { withErrorViews, withTiles, withViews } from './lib/features/with-views';

// Resolving
export { StateResolver, type StateFirst } from './lib/decorators/state-resolver';
export { answer, type Answer } from './lib/mounts/answer';
export { redirect } from './lib/mounts/redirect';
export { BACKEND_BASE_URL } from './lib/mounts/base-url';
export { BasicHttpResolver } from './lib/mounts/basic-http-resolver';
export { Marker } from './lib/mounts/marker';
export { Normalizer } from './lib/mounts/normalizer';
export { Resolver, type ResolveOptions } from './lib/mounts/resolver';

// Navigating
export { Traverser } from './lib/traverser';
export type { TraverserEvent } from './lib/actions/event-actions';
export type { TraverseOptions } from './lib/actions/navigation-actions';
export type { Target, TargetData } from './lib/actions/target';
export type { HttpParamsOptions } from '@angular/common/http';
export type { QueryParams } from './lib/address/query';
export type { AddressParts } from './lib/address/with-parts';
export type { Outcome } from './lib/store/outcome';
export type { TraverseError, TraverseErrorKind } from './lib/errors/traverse-error';
export { NAVIGATION_PREFIX } from './lib/history/navigation-prefix';

// Feeling like the browser's own navigation
export { withAnnouncements } from './lib/features/with-announcements';
export { withChunkRecovery } from './lib/features/with-chunk-recovery';
export { withKeepAlive, type KeepAliveOptions } from './lib/features/with-keep-alive';
export { injectViewShown } from './lib/signals/view-shown';
export { withScrolling } from './lib/features/with-scrolling';
export type { ScrollingOptions } from './lib/features/browser/scrolling';
export { withTileParams } from './lib/features/with-tile-params';
export { withTitle } from './lib/features/with-title';
export { withViewTransitions } from './lib/features/with-view-transitions';

// Showing
export { TraverserButton } from './lib/directives/button';
export { TraverserContentLinks } from './lib/directives/content-links';
export { TraverserLink } from './lib/directives/link';
export type { PrefetchMode } from './lib/directives/links';
export { TraverserLinkActive } from './lib/directives/link-active';
export { TraverserOutlet } from './lib/directives/outlet';
export { TraverserProgress } from './lib/directives/progress';
export { TraverserTile } from './lib/directives/tile';
export { TraverserTileLink } from './lib/directives/tile-link';
export type {
  GuardTarget,
  LazyView,
  ModuleWithViews,
  ViewDefinition,
  ViewMapping,
  ViewOptions,
  ViewRequest,
} from './lib/views/view';
export type { ExplainedBlock, ExplainedView, Explanation } from './lib/views/explanation';
export type { ContextOf, MarkerTypes } from './lib/views/marker-types';

// Reading
export { injectAncestors, injectClosest, type Ancestor } from './lib/signals/inject-ancestors';
export { injectViews, type OfferedView } from './lib/signals/inject-views';
export {
  injectResource,
  type InjectResourceOptions,
  type TraverserResource,
} from './lib/signals/inject-resource';
export { injectContext, injectTarget, injectTraverseError } from './lib/signals/inject-target';
export { Missing, type CacheEntry } from './lib/selectors/cache-selectors';
export type { ResourceStatus } from './lib/selectors/read-entry';
export {
  TraverserContext,
  TraverseTo,
  TraverseToAncestors,
  TraverseToParent,
} from './lib/signals/traverse-to';

// Writing
export { withHttpWrites } from './lib/features/with-http-writes';
export { withWriter } from './lib/features/with-writer';
export type { FailedWrite, PendingWrite } from './lib/actions/internal-write-actions';
export type { MoveOptions, WriteOptions } from './lib/actions/write-actions';
export type { UploadProgress } from './lib/writing/attachment';
export type { CallOptions, UploadOptions } from './lib/writing/editing-options';
export type { WriteOutcome } from './lib/writing/write-outcome';
export type { HttpWritesOptions } from './lib/writing/http-writer';
export type { ResourceOptions } from './lib/mounts/resource-options';
export {
  Writer,
  type Destination,
  type EditingWriter,
  type WriterCall,
  type WriterOptions,
  type WriterUpload,
} from './lib/writing/writer';

// The store
export * as TraverserActions from './lib/actions/traverser-actions';
export * as TraverserSelectors from './lib/traverser-selectors';
export { StateTraverserEffect } from './lib/effects/state-traverser-effect';
export { deepMerge } from './lib/reducers/deep-merge';
export { reducer } from './lib/reducers/reducer';
export { initialState, TraverserStateFeatures, type TraverserState } from './lib/reducers/state';

// `ngrx-traverser/extend` publishes these. Under these names they may change in any release.
export {
  cutPrefix as ɵcutPrefix,
  formatAddress as ɵformatAddress,
  joinPaths as ɵjoinPaths,
  splitAddress as ɵsplitAddress,
  type Address as ɵAddress,
} from './lib/address/address';
export { parseAddress as ɵparseAddress } from './lib/address/parse';
export { feature as ɵfeature, mountFeature as ɵmountFeature } from './lib/features/feature';
export { withCopyRule as ɵwithCopyRule } from './lib/features/with-copy-rule';
export {
  withNavigationHook as ɵwithNavigationHook,
  withRequestHook as ɵwithRequestHook,
} from './lib/features/with-hooks';
export { BrowserHistory as ɵBrowserHistory } from './lib/history/browser-history';
export type { RequestHook as ɵRequestHook } from './lib/loading/call-resolver';
export { TraverserCache as ɵTraverserCache } from './lib/loading/traverser-cache';
export { Addresses as ɵAddresses } from './lib/mounts/addresses';
export { injectFullUrl as ɵinjectFullUrl } from './lib/mounts/base-url';
export {
  HttpEndpoint as ɵHttpEndpoint,
  type EndpointRequest as ɵEndpointRequest,
} from './lib/mounts/http-endpoint';
export { Mounts as ɵMounts, type Mount as ɵMount } from './lib/mounts/mounts';
export type { NavigationHook as ɵNavigationHook } from './lib/navigation/choose-view';
export { TraverserPage as ɵTraverserPage } from './lib/navigation/traverser-page';
export { contextOf as ɵcontextOf, type Entry as ɵEntry } from './lib/reducers/entry';
export { statusOf as ɵstatusOf } from './lib/selectors/read-entry';
export { CurrentUser as ɵCurrentUser } from './lib/store/current-user';
export { injectRegionAddress as ɵinjectRegionAddress } from './lib/signals/inject-target';
export { injectAddress as ɵinjectAddress } from './lib/signals/inject-resource';
export { injectUploadEndpoint as ɵinjectUploadEndpoint } from './lib/writing/upload-endpoint';

// For the other entry points alone.
export { matches as ɵmatches, parsePattern as ɵparsePattern } from './lib/address/pattern';
export { queryParams as ɵqueryParams } from './lib/address/query';
export { addressOfWrite as ɵaddressOfWrite } from './lib/address/write-address';
export { checkAmount as ɵcheckAmount } from './lib/errors/check-amount';
export { failure as ɵfailure } from './lib/errors/failure';
export {
  isHttpFailure as ɵisHttpFailure,
  toTraverseError as ɵtoTraverseError,
} from './lib/errors/to-traverse-error';
export { isGone as ɵisGone } from './lib/errors/traverse-error';
export { sendSnapshot as ɵsendSnapshot } from './lib/features/hydration/snapshot';
export { HIDE_VIEWS as ɵHIDE_VIEWS } from './lib/features/keep-alive/hide-views';
export { withFiles as ɵwithFiles } from './lib/features/with-files';
export { withPageRedirect as ɵwithPageRedirect } from './lib/features/with-page-redirect';
export { PAGING as ɵPAGING } from './lib/features/with-paging';
export { SessionList as ɵSessionList } from './lib/features/browser/session-list';
export { EntryNames as ɵEntryNames } from './lib/history/entry-names';
export { SECRET_QUERY as ɵSECRET_QUERY } from './lib/history/secret-query';
export { BrowserTab as ɵBrowserTab } from './lib/loading/browser-tab';
export {
  injectCachedKeys as ɵinjectCachedKeys,
  type CachedKey as ɵCachedKey,
} from './lib/loading/cached-keys';
export { MOUNT_OVERRIDES as ɵMOUNT_OVERRIDES } from './lib/mounts/mounts';
export { withInjector as ɵwithInjector } from './lib/signals/traverse-to';
export { PageTitle as ɵPageTitle } from './lib/features/browser/page-title';
export { BLOCK_EXPLAINER as ɵBLOCK_EXPLAINER } from './lib/navigation/explain';
export { shareEqualParts as ɵshareEqualParts } from './lib/reducers/json';
export {
  candidatesFor as ɵcandidatesFor,
  type Candidate as ɵCandidate,
} from './lib/views/candidates';
export { LazyViews as ɵLazyViews } from './lib/views/lazy-views';
export type { CheckedList as ɵCheckedList } from './lib/views/typed-views';
export { ViewRegistry as ɵViewRegistry } from './lib/views/view-registry';
export { ViewSlot as ɵViewSlot, withValue as ɵwithValue } from './lib/views/view-slot';
export { onReset as ɵonReset } from './lib/store/on-reset';
export { checkRedirect as ɵcheckRedirect } from './lib/writing/check-redirect';
export { Resets as ɵResets } from './lib/writing/resets';
export { applyChanges as ɵapplyChanges } from './lib/writing/fields';
export { sendCall as ɵsendCall } from './lib/writing/http-writer';
export type { Pattern as ɵPattern } from './lib/address/pattern';
export { CacheAccess as ɵCacheAccess } from './lib/features/offline/cache-access';
export { WriteAccess as ɵWriteAccess } from './lib/features/offline/write-access';
export {
  agreeOn as ɵagreeOn,
  isResource as ɵisResource,
  outlineOf as ɵoutlineOf,
} from './lib/writing/fields';
export type { OpenWrite as ɵOpenWrite } from './lib/writing/open-write';
export type { PlainWrite as ɵPlainWrite } from './lib/writing/queued-write';
export type { Receipt as ɵReceipt } from './lib/writing/writers';
