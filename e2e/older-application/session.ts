import { Injectable } from '@angular/core';
import { BehaviorSubject } from 'rxjs';

@Injectable({ providedIn: 'root' })
export class Session {
  user = sessionStorage.getItem('user');
  openRequests = new BehaviorSubject(0);

  logIn(user: string): void {
    this.user = user;
    sessionStorage.setItem('user', user);
  }
}
