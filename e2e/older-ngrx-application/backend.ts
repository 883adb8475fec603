import { HttpClient } from '@angular/common/http';
import { Inject, Injectable } from '@angular/core';
import { StateFirst, StateResolver, TraverserState } from '@guillotinaweb/ngx-state-traverser';
import { Store } from '@ngrx/store';
import { BACKEND_BASE_URL, Marker, Normalizer, Resolver } from 'angular-traversal';
import { Observable } from 'rxjs';

export interface Content {
  '@type': string;
  title: string;
  tags?: string[];
}

@Injectable()
export class ApiResolver extends Resolver implements StateFirst {
  constructor(
    public store: Store<TraverserState>,
    private http: HttpClient,
    @Inject(BACKEND_BASE_URL) private backend: string,
  ) {
    super();
  }

  @StateResolver({ maxAge: 600_000 })
  resolve(path: string, view: string, queryString?: string): Observable<Content> {
    return this.http.get<Content>(this.backend + path + (queryString ? `?${queryString}` : ''));
  }
}

@Injectable()
export class TypeMarker extends Marker {
  mark(context: Content): string[] {
    return [context['@type'], 'Content'];
  }
}

@Injectable()
export class ApiNormalizer extends Normalizer {
  override normalize(path: string): string {
    return path.replace(/^\/api(?=\/)/, '');
  }
}
