import { HttpClient } from '@angular/common/http';
import { Inject, Injectable } from '@angular/core';
import { BACKEND_BASE_URL, BasicHttpResolver, Marker } from 'angular-traversal';
import { Observable } from 'rxjs';
import { Content } from './content.service';

/** The views that the backend answers with something other than the page. */
const SERVICES: Record<string, string> = { preview: '/@draft', sharing: '/@sharing' };

@Injectable()
export class ContentResolver extends BasicHttpResolver {
  constructor(http: HttpClient, @Inject(BACKEND_BASE_URL) backend: string) {
    super(http, backend);
  }

  override resolve(path: string, view: string): Observable<Content> {
    return super.resolve(path + (SERVICES[view] ?? ''), view);
  }
}

@Injectable()
export class TypeMarker extends Marker {
  /** The root has no type. */
  mark(context: Content): string {
    return context.type ?? '';
  }
}
