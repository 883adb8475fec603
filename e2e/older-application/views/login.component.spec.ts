import { TestBed } from '@angular/core/testing';
import { Traverser } from 'angular-traversal';
import { Session } from '../session';
import { LoginComponent } from './login.component';

describe('LoginComponent', () => {
  afterEach(() => sessionStorage.clear());

  it('returns to the page', () => {
    const traverser = TestBed.inject(Traverser);
    const traverse = spyOn(traverser, 'traverse');
    new LoginComponent(traverser, new Session()).logIn();
    expect(traverse).toHaveBeenCalledWith('.');
  });
});
