import { HttpEvent, HttpHandler, HttpInterceptor, HttpRequest } from '@angular/common/http';
import { Injectable } from '@angular/core';
import { Observable } from 'rxjs';
import { finalize } from 'rxjs/operators';
import { Session } from './session';

@Injectable()
export class ApiInterceptor implements HttpInterceptor {
  constructor(private session: Session) {}

  intercept(request: HttpRequest<unknown>, next: HttpHandler): Observable<HttpEvent<unknown>> {
    const { user, openRequests } = this.session;
    openRequests.next(openRequests.value + 1);
    return next
      .handle(user ? request.clone({ setHeaders: { Authorization: `Bearer ${user}` } }) : request)
      .pipe(finalize(() => openRequests.next(openRequests.value - 1)));
  }
}
