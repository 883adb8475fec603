import { HttpHeaders } from '@angular/common/http';
import { Injectable } from '@angular/core';
import { Entry } from 'ngrx-traverser/extend';
import { hasDirective } from './cache-control';

/** Keeps track of which answers are for this visitor alone. */
@Injectable({ providedIn: 'root' })
export class Privacy {
  /** Whether an answer has asked not to be stored at all. */
  forbidsStoring = false;

  private readonly privateUrls = new Set<string>();
  private readonly publicUrls = new Set<string>();

  get hasPrivateAnswers(): boolean {
    return this.privateUrls.size > 0;
  }

  notePrivate(url: string): void {
    this.privateUrls.add(url);
  }

  /** Records `no-store` in an answer or a redirect, and returns whether its headers make it private. */
  noteMarks(headers: HttpHeaders): boolean {
    this.forbidsStoring ||= hasDirective(headers.get('Cache-Control'), 'no-store');
    return headers.has('Set-Cookie') || saysPrivate(headers.get('Cache-Control'));
  }

  /**
   * Records whether an answer is private. If so, it adds `Cache-Control: private`, because Angular's
   * HTTP transfer cache does not see forwarded credentials and would put the answer in the page.
   */
  noteAnswer(url: string, headers: HttpHeaders, hadCredentials: boolean): HttpHeaders {
    const control = headers.get('Cache-Control');
    const isPrivate = this.noteMarks(headers) || hadCredentials;
    (isPrivate ? this.privateUrls : this.publicUrls).add(url);
    if (!isPrivate || saysPrivate(control)) return headers;
    return headers.set('Cache-Control', control ? `private, ${control}` : 'private');
  }

  /** Whether an entry is private. One with an unknown URL is private as soon as any answer is. */
  covers({ url = '', headers }: Entry): boolean {
    if (saysPrivate(headers?.['cache-control']) || this.privateUrls.has(url)) return true;
    return this.hasPrivateAnswers && !this.publicUrls.has(url);
  }
}

function saysPrivate(control: string | null | undefined): boolean {
  return hasDirective(control, 'private') || hasDirective(control, 'no-store');
}
