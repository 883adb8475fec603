export type { BackendOptions } from './shared/backend';
export type { ContentBackendOptions } from './content/settings';
export { withPlone, type PloneOptions } from './plone/with-plone';
export { withPloneBlockFormat, withPloneBlocks } from './plone/with-plone-blocks';
export { withGuillotina } from './guillotina/with-guillotina';
export { ContentSession } from './session/content-session';
export type { ContentSessionOptions } from './session/options';
export { withContentSession } from './session/with-content-session';
export { withHal, type HalOptions } from './hal/with-hal';
export { injectSelfLink } from './hal/inject-self-link';
export { withGitHub, type GitHubOptions } from './github/with-github';
export { gitHubFileText } from './github/file-text';
export { isRateLimit, type RateLimitError } from './github/rate-limit';
export type { GitHubEntry, GitHubFile, GitHubOwner, GitHubRepository } from './github/contexts';
export { withWagtail } from './wagtail/with-wagtail';
export { withWagtailBlockFormat, withWagtailBlocks } from './wagtail/with-wagtail-blocks';
export type { WagtailOptions } from './wagtail/settings';
export type { WagtailImage, WagtailLink, WagtailPage } from './wagtail/contexts';
export { withWordPress } from './wordpress/with-wordpress';
export { withWordPressBlockFormat, withWordPressBlocks } from './wordpress/with-wordpress-blocks';
export type { WordPressOptions } from './wordpress/settings';
export type {
  WordPressArchive,
  WordPressBlock,
  WordPressImage,
  WordPressLink,
  WordPressList,
  WordPressMenuItem,
  WordPressPost,
  WordPressSummary,
} from './wordpress/contexts';
