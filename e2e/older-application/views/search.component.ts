import { Component, OnInit } from '@angular/core';
import { Traverser } from 'angular-traversal';
import { switchMap } from 'rxjs/operators';
import { Content, ContentService } from '../content.service';

@Component({
  selector: 'app-search',
  standalone: false,
  template: `
    <h1>Results for {{ text }}</h1>
    <ul>
      <li *ngFor="let item of results">
        <a [traverseTo]="item.path">{{ item.title }}</a>
      </li>
    </ul>
  `,
})
export class SearchComponent implements OnInit {
  text = '';
  results: Content[] = [];

  constructor(
    private traverser: Traverser,
    private content: ContentService,
  ) {}

  ngOnInit(): void {
    this.traverser
      .getQueryParams()
      .pipe(
        switchMap((params) => {
          this.text = params['text'];
          return this.content.search(this.text);
        }),
      )
      .subscribe((results) => (this.results = results));
  }
}
