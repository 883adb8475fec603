import { inject, Injectable } from '@angular/core';
import { BACKEND_BASE_URL, Normalizer } from 'ngrx-traverser';
import { cutPrefix, injectFullUrl, joinPaths, Mounts } from 'ngrx-traverser/extend';

type Mount = Mounts['root'];

/** The Normalizers of `ngrx-traverser/backends` tell their backend's URLs from the application's. */
type AnyNormalizer = Normalizer & { ɵpathOf?(url: string): string | undefined };

/**
 * Finds the backend that serves a URL. This is stricter than reading an address, which also takes
 * the application's own URLs: beside a backend at `/api`, a link to `/other` is not `/api/other`.
 */
@Injectable({ providedIn: 'root' })
export class BackendUrls {
  private readonly mounts = inject(Mounts);
  private readonly fullUrl = injectFullUrl();

  /**
   * The path for a URL. The mount with the longest base URL wins, and in a tie the one that holds
   * the link.
   */
  pathOf(url: string, holder: Mount): string | undefined {
    const [best] = [holder, this.mounts.root, ...this.mounts.others]
      .flatMap((mount) => {
        const rest = this.pathIn(mount, url);
        return rest === undefined ? [] : [{ at: mount.at, rest }];
      })
      .sort((a, b) => a.rest.length - b.rest.length);
    return best && joinPaths(best.at, best.rest.replace(/^\/*/, '/'));
  }

  private pathIn(mount: Mount, url: string): string | undefined {
    const normalizer: AnyNormalizer = mount.injector.get(Normalizer);
    if (normalizer.ɵpathOf) return normalizer.ɵpathOf(url);
    if (normalizer.normalize !== Normalizer.prototype.normalize) {
      const path = normalizer.normalize(url);
      return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(path) ? undefined : path;
    }
    const base = mount.injector.get(BACKEND_BASE_URL, null, { self: mount !== this.mounts.root });
    const root = base !== null && this.fullUrl(base || '/');
    return root ? cutPrefix(url, root) : undefined;
  }
}
