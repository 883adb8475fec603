import { inject, Injectable, Injector } from '@angular/core';
import { cutPrefix } from '../address/address';
import { BrowserHistory } from '../history/browser-history';
import { BACKEND_BASE_URL, injectFullUrl } from './base-url';

/**
 * Turns an absolute address into a resource's path. This one cuts `BACKEND_BASE_URL`, or the
 * application's own root, from a full URL. What is still a full URL afterwards is external.
 */
@Injectable({ providedIn: 'root' })
export class Normalizer {
  /** @internal Hidden, so that any class with a `normalize` method has this class's type. */
  private readonly ɵinjector = inject(Injector);
  /** @internal */
  private readonly ɵfullUrl = injectFullUrl();

  /** Gets an absolute path or a full URL, with its view, query and fragment. */
  normalize(path: string): string {
    const url = /^https?:\/\//i.test(path) && this.ɵfullUrl(path);
    if (!url) return path;

    const backend = this.ɵinjector.get(BACKEND_BASE_URL, null);
    const history = this.ɵinjector.get(BrowserHistory);
    const below = (root: string | null): string | undefined => {
      const fullRoot = root !== null && this.ɵfullUrl(root || '/');
      return fullRoot ? cutPrefix(url, fullRoot) : undefined;
    };
    const own = below(history.href('/', ''));
    return below(backend) ?? (own && history.addressAt(own)) ?? path;
  }
}
