import { Component, OnDestroy, OnInit } from '@angular/core';
import { Traverser } from 'angular-traversal';
import { Subscription } from 'rxjs';
import { Content } from '../content.service';

@Component({
  selector: 'app-listing',
  standalone: false,
  template: `
    <h1>{{ title }}</h1>
    <ul>
      <li *ngFor="let item of items">
        <a [traverseTo]="item.path">{{ item.title }}</a>
      </li>
    </ul>
    <button traverseTo="./@@add">Add</button>
  `,
})
export class ListingComponent implements OnInit, OnDestroy {
  title = '';
  items: Content[] = [];
  private subscription?: Subscription;

  constructor(private traverser: Traverser) {}

  ngOnInit(): void {
    this.subscription = this.traverser.target.subscribe(({ context }) => {
      this.title = context['title'];
      this.items = context['items']?.sort((a: Content, b: Content) =>
        a.title.localeCompare(b.title),
      );
    });
  }

  ngOnDestroy(): void {
    this.subscription?.unsubscribe();
  }
}
