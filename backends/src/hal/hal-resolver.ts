import { Injectable } from '@angular/core';
import { ResolveOptions, Resolver, answer, Answer } from 'ngrx-traverser';
import { HttpEndpoint } from 'ngrx-traverser/extend';
import { map, Observable } from 'rxjs';
import { selfUrl } from './links';

/** Takes `self` for a resource's address, so that all ways to it end at one key. */
@Injectable()
export class HalResolver implements Resolver {
  private readonly endpoint = new HttpEndpoint();

  resolve(path: string, _view: string, query = '', options?: ResolveOptions): Observable<Answer> {
    return this.endpoint.send('GET', path, { query, reload: options?.reload }).pipe(
      map((response) => {
        const { context, url = '', headers, location } = this.endpoint.answerOf(path, response);
        const self = selfUrl(context, url);
        // A relative `self` such as `orders/7` would name yet another URL from there, on each load.
        const isStable = self && selfUrl(context, self) === self;
        const address = isStable ? this.endpoint.addressOf(self) : undefined;
        return answer(context, { url, headers, location: address ?? location ?? null });
      }),
    );
  }
}
