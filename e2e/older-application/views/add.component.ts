import { Component, OnInit } from '@angular/core';
import { Traverser } from 'angular-traversal';
import { ContentService } from '../content.service';

@Component({
  selector: 'app-add',
  standalone: false,
  template: `
    <h1>Add {{ type }}</h1>
    <a *ngIf="!type" traverseTo="./@@add?type=Document">Document</a>
    <form *ngIf="type" (ngSubmit)="add()">
      <label>Title <input name="title" [(ngModel)]="title" /></label>
      <button>Save</button>
      <p role="alert">{{ error }}</p>
    </form>
  `,
})
export class AddComponent implements OnInit {
  type = '';
  title = '';
  error = '';

  constructor(
    private traverser: Traverser,
    private content: ContentService,
  ) {}

  ngOnInit(): void {
    this.traverser.getQueryParams().subscribe((params) => (this.type = params['type']));
  }

  add(): void {
    this.content.add({ type: this.type, title: this.title }).subscribe({
      next: ({ path }) => this.traverser.traverse(path),
      error: () => (this.error = 'Log in first'),
    });
  }
}
