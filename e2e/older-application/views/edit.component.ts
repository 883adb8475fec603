import { Component, OnInit } from '@angular/core';
import { Traverser } from 'angular-traversal';
import { ContentService } from '../content.service';

@Component({
  selector: 'app-edit',
  standalone: false,
  template: `
    <h1>Edit the {{ field }}</h1>
    <form (ngSubmit)="save()">
      <label>Value <input name="value" [(ngModel)]="value" /></label>
      <button>Save</button>
      <button type="button" (click)="startOver()">Start over</button>
    </form>
    <a traverseTo="./@@edit?field=text">Text</a>
  `,
})
export class EditComponent implements OnInit {
  field = '';
  value = '';

  constructor(
    private traverser: Traverser,
    private content: ContentService,
  ) {}

  ngOnInit(): void {
    const { context, query } = this.traverser.target.getValue();
    this.field = query?.get('field') ?? 'title';
    this.value = context[this.field];
  }

  save(): void {
    this.content.save({ [this.field]: this.value }).subscribe(() => this.traverser.traverse('.'));
  }

  startOver(): void {
    this.traverser.traverseHere();
  }
}
