import { Component, OnInit } from '@angular/core';
import { Traverser } from 'angular-traversal';
import { Content, ContentService } from '../content.service';

@Component({
  selector: 'app-home',
  standalone: false,
  template: `
    <h1>{{ context.title }}</h1>
    <p *ngFor="let item of context.items">
      <a [traverseTo]="item.path">{{ item.title }}</a>
    </p>
    <p>{{ featured }}</p>
    <p>{{ tip }}</p>
  `,
})
export class HomeComponent implements OnInit {
  context: Content;
  featured = '';
  tip = '';

  constructor(
    traverser: Traverser,
    private content: ContentService,
  ) {
    this.context = traverser.target.getValue().context as Content;
  }

  ngOnInit(): void {
    this.content
      .get('/notes/pears')
      .subscribe(({ title }) => (this.featured = `Featured: ${title}`));
    setTimeout(() => (this.tip = 'Tip: try the search'), 100);
  }
}
