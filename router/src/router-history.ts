import { Location } from '@angular/common';
import { inject, Injectable, Injector, ProviderToken } from '@angular/core';
import { BrowserHistory, joinPaths } from 'ngrx-traverser/extend';
import { Observable, Subject } from 'rxjs';
import { Handover } from './handover';
import { RouteUrls } from './route-urls';

/** Replaces `BrowserHistory`, so that only the Router reads and writes the browser's history. */
@Injectable()
export class RouterHistory implements Pick<BrowserHistory, keyof BrowserHistory> {
  /** Never emits: Back and Forward arrive as navigations of the Router. */
  readonly moves = new Subject<void>();

  newState?: () => object;

  private readonly location = inject(Location);
  // The Router, and the services that run navigations, may depend on this one.
  private readonly handover = injectLate(Handover);
  private readonly urls = injectLate(RouteUrls);

  get hasShownOtherPage(): boolean {
    return this.handover().hasShownOtherPage;
  }

  read(): string {
    return this.handover().address;
  }

  href(address: string, prefix?: string): string {
    const url = prefix === undefined ? this.urls().forLink(address) : joinPaths(prefix, address);
    return this.location.prepareExternalUrl(url);
  }

  addressAt(url: string): string | undefined {
    return this.urls().addressAt(url);
  }

  write(address: string, replace: boolean): Observable<boolean | string> {
    return this.handover().enter(address, replace, this.newState?.());
  }

  settle(): void {
    this.handover().settle();
  }

  restore(): void {
    this.handover().refuse();
  }
}

function injectLate<T>(token: ProviderToken<T>): () => T {
  const injector = inject(Injector);
  let service: T | undefined;
  return () => (service ??= injector.get(token));
}
