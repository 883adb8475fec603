import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router, RouterOutlet, type Routes } from '@angular/router';
import { traversalRoute } from 'ngrx-traverser/router';

@Component({
  selector: 'site-about',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<h1>About</h1>',
})
class About {}

/** The site's root beside Angular Router. Only the server has it. */
@Component({
  selector: 'site-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [RouterOutlet],
  template: '<router-outlet />',
})
export class RoutedRoot {}

export const routes: Routes = [
  { path: 'about', component: About },
  { path: 'imprint', redirectTo: 'about' },
  { path: 'staff', component: About, canActivate: [() => false] },
  { path: 'account', component: About, canActivate: [() => inject(Router).parseUrl('/about')] },
  traversalRoute({ path: 'content' }),
];
