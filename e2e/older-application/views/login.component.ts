import { Component } from '@angular/core';
import { Traverser } from 'angular-traversal';
import { Session } from '../session';

@Component({
  selector: 'app-login',
  standalone: false,
  template: `
    <h1>Log in</h1>
    <form (ngSubmit)="logIn()">
      <label>Name <input name="user" [(ngModel)]="user" /></label>
    </form>
  `,
})
export class LoginComponent {
  user = '';

  constructor(
    private traverser: Traverser,
    private session: Session,
  ) {}

  logIn(): void {
    this.session.logIn(this.user);
    this.traverser.traverse('.');
  }
}
