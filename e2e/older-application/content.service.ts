import { HttpClient } from '@angular/common/http';
import { Inject, Injectable } from '@angular/core';
import { BACKEND_BASE_URL, Resolver, Traverser } from 'angular-traversal';
import { Observable } from 'rxjs';

export interface Content {
  path: string;
  type?: string;
  title: string;
  text?: string;
  items?: Content[];
}

@Injectable({ providedIn: 'root' })
export class ContentService {
  constructor(
    private http: HttpClient,
    private resolver: Resolver,
    private traverser: Traverser,
    @Inject(BACKEND_BASE_URL) private backend: string,
  ) {}

  get(path: string): Observable<Content> {
    return this.resolver.resolve(path, 'view');
  }

  search(text: string): Observable<Content[]> {
    return this.http.get<Content[]>(`${this.backend}/@search`, { params: { text } });
  }

  add(content: Partial<Content>): Observable<Content> {
    return this.http.post<Content>(this.backend + this.traverser.getFullPath('.'), content);
  }

  save(changes: Partial<Content>): Observable<Content> {
    return this.http.patch<Content>(this.backend + this.traverser.getFullPath('.'), changes);
  }

  publishDraft(): Observable<Content> {
    const { contextPath } = this.traverser.target.getValue();
    return this.http.post<Content>(this.backend + contextPath + '/@publish', {});
  }
}
