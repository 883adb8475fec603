import type { CmsSettings } from '../../../model/garden';
import { builtInCms } from './built-in';
import type { Cms } from './cms';
import { wagtailCms } from './wagtail';
import { wordPressCms } from './wordpress';

export function chooseCms(settings?: CmsSettings): Cms {
  if (!settings) return builtInCms;
  return settings.name === 'wagtail' ? wagtailCms(settings) : wordPressCms(settings);
}
